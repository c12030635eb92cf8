"""The drill's script: what loco pilot, guard, controller and technician do, and when.

A cue awaits events, each written "end kind what train" with any tail left off, and then falls due after its delay.
"""

from collections.abc import Mapping
from typing import Any

from . import staff
from .events import Event
from .line import Line
from .turn import Turn
from .words import Text, _, minute, text


def _words(event: Event) -> str:
    kind = f"refused {event.data['verb']}" if event.kind == "refused" else event.kind
    return f"{event.end} {kind} {event.what} {event.data.get('train', '')} "


def _may_fire(line: Line, script: Mapping[str, Any]) -> bool:
    end = line.ends[script["at"]]
    closed = end.handle == line.far(end).handle == "closed" and not line.sections[end.section].token_out
    return closed or not script.get("line_closed")


def note(turn: Turn) -> None:
    news = [_words(event) for event in turn.events[turn.noted :] if event.kind not in ("beat", "lift")]
    for cue in turn.line.cues.values() if news else ():
        if cue.done or cue.due is not None:
            continue
        script = turn.line.script[cue.id]
        listening = cue.awaits[:1] if script.get("in_order") else cue.awaits
        met = [each for each in listening if any(words.startswith(f"{each} ") for words in news)]
        awaits = tuple(each for each in cue.awaits if each not in met)
        turn.set(cue, awaits=awaits)
        if not awaits and _may_fire(turn.line, script):
            turn.set(cue, due=round(max(turn.time + script["delay"], script.get("not_before", 0)), 2))
    turn.flush()
    turn.noted = len(turn.events)


def due(line: Line) -> tuple[float, str] | None:
    return min(((cue.due, cue.id) for cue in line.cues.values() if cue.due is not None), default=None)


def fire(turn: Turn, id: str) -> None:
    script = turn.line.script[id]
    turn.set(turn.line.cues[id], due=None)
    if not _may_fire(turn.line, script):
        turn.flush()
        return
    turn.set(turn.line.cues[id], done=True)
    facts: dict[str, Any] = {"time": minute(turn.time)}
    for effect, args in script["do"]:
        facts |= staff.EFFECTS[effect](turn, turn.line.ends[script["at"]], {**facts, **args}) or {}
    words = None
    if says := script.get("says"):
        known = {**script["names"], **facts}
        words = Text(says, {name: value for name, value in known.items() if f"%({name})s" in says})
        if who := script.get("who"):
            words = text(_("%(who)s: “%(words)s”"), who=Text(who), words=words)
    turn.emit(
        "cue", id, "", script["at"], heard_at=script["heard_at"], words=words and words.as_json(), facts=facts
    )
