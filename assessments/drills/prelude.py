"""What has already happened when a drill begins. Nobody is marked on it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from assessments.transcripts.read import one_act
from blockworks.railway import acts, engine, register, setup
from blockworks.railway.line import Line
from blockworks.railway.words import minute

from .script import Casting

# The prelude is worked this many seconds before the drill's clock starts.
EARLIER = 120


def _written_up(line: Line, train_id: str, time: float) -> list[acts.Act]:
    """The entries that both ends have made so far for a train that has line clear."""
    train = line.trains[train_id]
    sender = line.ends[train.end]
    year, month, day = line.date.split("-")
    token = line.tokens.get(line.sections[sender.section].token_out)
    cells = {
        "date": f"{day}-{month}-{year}",
        "train": train.id,
        "description": train.description,
        "direction": train.direction.title(),
        "asked": minute(time),
        "given": minute(time),
        "pn": sender.heard.get("pn", ""),
        "token": f"{token.number} {token.token_class}" if token else "",
        "entered": "" if train.phase in ("waiting", "leaving") else minute(train.since),
    }
    cells = {name: value for name, value in cells.items() if value and name in register.columns(line)}
    balance = {"remarks": f"Balance {len(sender.magazine)}"} if token else {}
    return [
        acts.Act(end.seat, "write", str(register.next_row(line, end.id)), end.id, cells | more)
        for end, more in ((sender, balance), (line.far(sender), {}))
    ]


def worked(layout: Mapping[str, Any], lines: list[str], casting: Casting) -> dict[str, Any]:
    """The layout after the prelude's acts. `wait N` and `write-up TRAIN` are allowed among them."""
    line, time = replace(setup.start(layout), cues={}), layout["start"] - EARLIER
    for words in lines:
        first, _, rest = words.partition(" ")
        if first == "wait":
            time += float(rest)
            moves = [acts.TICK]
        elif first == "write-up":
            moves = _written_up(line, casting.word(rest), time)
        else:
            moves = [
                acts.checked(
                    one_act(f"{casting.end(first)} {rest}".replace("=now", f"={minute(time)}")), line
                )
            ]
        for act in moves:
            line, events = engine.apply(line, act, time)
            if any(event.kind == "refused" for event in events):
                raise ValueError(f"The prelude's “{words}” is refused.")
    return {**setup.layout(line, layout["start"]), "cues": layout["cues"]}
