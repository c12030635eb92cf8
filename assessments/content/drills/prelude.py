"""What has already happened when a drill begins. Nobody is marked on it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from assessments.content.notation import one_act
from blockworks.railway import acts, engine, register, setup
from blockworks.railway.layout import Layout
from blockworks.railway.line import Line
from blockworks.railway.words import minute

from ..formats.drills import Scenario
from .script import Casting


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
    counted = token and line.book.balance_in_remarks
    balance = {"remarks": f"Balance {len(sender.magazine)}"} if counted else {}
    return [
        acts.Act(end.seat, "write", str(register.next_row(line, end.id)), end.id, cells | more)
        for end, more in ((sender, balance), (line.far(sender), {}))
    ]


def _spelt_out(lines: Iterable[str], macros: Mapping[str, list[str]]) -> Iterator[str]:
    """`clear X:Y`, `send X:Y` and `receive X:Y` stand for the instrument's own acts, with `a` that end and `b` the far one."""
    for words in lines:
        name, _, end = words.partition(" ")
        if name not in macros:
            yield words
            continue
        ends = {"a": end, "b": ":".join(reversed(end.split(":")))}
        for step in macros[name]:
            first, _, rest = step.partition(" ")
            yield f"{ends.get(first, first)} {rest}"


def _work(line: Line, lines: list[str], casting: Casting, time: float) -> tuple[Line, float]:
    for words in lines:
        first, _, rest = words.partition(" ")
        moves = [acts.TICK]
        if first == "wait":
            time += float(rest)
        elif first == "next":
            time = engine.due(line) or time
        elif first == "write-up":
            moves = _written_up(line, casting.word(rest), time)
        else:
            moves = [acts.checked(one_act(f"{casting.end(first)} {rest}"), line)]
        for act in moves:
            line, events = engine.apply(line, act, time)
            if any(event.kind == "refused" for event in events):
                raise ValueError(f"The prelude's “{words}” is refused.")
    return line, time


def worked(layout: Layout, drill: Scenario, casting: Casting) -> Layout:
    """The layout after the prelude's acts. `wait N`, `next` (a train's next move) and `write-up TRAIN` may be among them."""
    opening = setup.start(layout)
    line = replace(opening, cues={})
    lines = list(_spelt_out(drill.prelude or (), drill.fitted[0].prelude))
    # It is worked once to see how long it takes, and then so as to end as the drill begins.
    takes = _work(line, lines, casting, 0.0)[1]
    line = _work(line, lines, casting, layout.start - takes)[0]
    return setup.layout(replace(line, cues=opening.cues), layout.start)
