"""The drill's script: what loco pilot, guard, controller and technician do, and when.

A cue awaits events, each written "end kind what train" with any tail left off and `|` between alternatives.
It then falls due after its delay.
"""

import json
from collections.abc import Callable
from typing import Any

from blockworks.datafiles import Format, as_json, from_json

from . import mishaps, staff
from .events import Event, frozen
from .line import Cue, End, Line, Script
from .turn import Act, Turn
from .words import Text, _, minute, text

EFFECTS: dict[str, Callable[[Turn, End, staff.Args], staff.Facts]] = {
    effect.__name__.replace("_", "-"): effect for effect in (*staff.EFFECTS, *mishaps.EFFECTS)
}


class Injection(Format, frozen=True, kw_only=True):
    """What an instructor's `inject` act carries."""

    cues: tuple[Cue, ...]
    # It tells the marks what is now expected. The railway only passes it on.
    plan: dict[str, object]


def words_of(event: Event) -> str:
    kind = f"refused {event.data['verb']}" if event.kind == "refused" else event.kind
    # A cue may name the train, or say that a fault and no lock must have refused the act.
    return f"{event.end} {kind} {event.what} {event.data.get('train') or event.data.get('lock', '')} "


def _may_fire(line: Line, script: Script) -> bool:
    end = line.ends[script.at]
    closed = end.handle == line.far(end).handle == "closed" and not line.sections[end.section].token_out
    return closed or not script.line_closed


def note(turn: Turn) -> None:
    news = [words_of(event) for event in turn.events[turn.noted :] if event.kind not in ("beat", "lift")]
    for cue in turn.line.cues.values() if news else ():
        if cue.done or cue.due is not None:
            continue
        script = cue.script
        awaits = cue.awaits
        for words in news:
            listening = awaits[:1] if script.in_order else awaits
            met = [
                n
                for n, each in enumerate(listening)
                if any(words.startswith(f"{one} ") for one in each.split("|"))
            ]
            awaits = tuple(each for n, each in enumerate(awaits) if n not in met)
        turn.set(cue, awaits=awaits)
        if not awaits and _may_fire(turn.line, script):
            turn.set(cue, due=round(max(turn.time + script.delay, script.not_before), 2))
    turn.flush()
    turn.noted = len(turn.events)


def due(line: Line) -> tuple[float, str] | None:
    return min(((cue.due, cue.id) for cue in line.cues.values() if cue.due is not None), default=None)


def fire(turn: Turn, id: str) -> None:
    script = turn.line.cues[id].script
    turn.set(turn.line.cues[id], due=None)
    if not _may_fire(turn.line, script):
        turn.flush()
        return
    turn.set(turn.line.cues[id], done=True)
    facts: dict[str, Any] = {"time": minute(turn.time)}
    for effect, args in script.do:
        facts |= EFFECTS[effect](turn, turn.line.ends[args.get("at", script.at)], {**facts, **args}) or {}
    words = None
    if says := script.says:
        known = {**script.names, **facts}
        words = Text(says, {name: value for name, value in known.items() if f"%({name})s" in says})
        if who := script.who:
            words = text(_("%(who)s: “%(words)s”"), who=Text(who), words=words)
    turn.emit(
        "cue", id, "", script.at, heard_at=script.heard_at, words=words and words.as_json(), facts=facts
    )


def inject(turn: Turn, act: Act) -> None:
    """An instructor adds to the script, unseen."""
    added = from_json(json.loads(act.args["added"]), Injection)
    for cue in added.cues:
        due = None if cue.awaits else round(turn.time + cue.script.delay, 2)
        turn.add(Cue, cue.id, script=frozen(as_json(cue.script)), awaits=cue.awaits, due=due)
    turn.emit("inject", act.what, "", "", plan=added.plan)
