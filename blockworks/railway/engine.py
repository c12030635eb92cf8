"""Applying an act to a line. Every act is applied here, whoever does it."""

from . import bells, cues, faults, stops, timers, trains
from .acts import VERBS
from .events import Event
from .line import Line
from .timers import due
from .turn import Act, Refused, Turn
from .words import _

__all__ = ["apply", "due"]


def _perform(turn: Turn, act: Act) -> None:
    if act.verb == "pace":
        turn.did(act)
        return
    if act.verb == "retime":
        bells.retime(turn, act)
        return
    if act.verb == "stop":
        stops.log(turn, act)
        return
    if act.verb == "inject":
        cues.inject(turn, act)
        return
    if act.verb in ("link", "tick", "end"):
        VERBS[act.verb].do(turn, act)
        return
    if turn.line.stations[act.seat].signed_off:
        raise Refused("duty", _("You have signed off."))
    if act.verb not in ("plunger", "button"):
        # Turning to anything else ends the code that was being tapped.
        for end in turn.line.ends_at(act.seat):
            if end.plunger == "up":
                bells.close(turn, end.id)
    faults.check_jam(turn.end(act), f"{act.verb} {act.what}")
    VERBS[act.verb].do(turn, act)


def apply(line: Line, act: Act, time: float) -> tuple[Line, list[Event]]:
    """Run the clock up to `time`, then do the act. A refusal is an event like any other."""
    if line.over:
        return line, []
    turn = Turn(line, time)
    timers.run_until(turn, round(time, 2))
    try:
        _perform(turn, act)
    except Refused as refusal:
        turn.refuse(act, refusal)
    if any(event.kind not in ("beat", "lift") for event in turn.events):
        trains.watch_signals(turn)
    timers.settle(turn)
    # A symptom that follows an act at once must not wait for the next.
    timers.run_until(turn, turn.time)
    return turn.line, turn.events
