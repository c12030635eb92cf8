"""Whatever happens by itself, at its own exact time however late it is asked for."""

from collections.abc import Callable

from . import cues, trains
from .instruments import tokenless
from .line import Line
from .turn import Act, Refused, Turn, Verb
from .words import _

# Each says when its next thing is due and which it is, and does it.
TIMERS = ((trains.due, trains.run_on), (tokenless.due, tokenless.time_released), (cues.due, cues.fire))


def _next(line: Line) -> tuple[float, str, Callable[[Turn, str], None]] | None:
    found = [(*coming, fire) for when, fire in TIMERS if (coming := when(line))]
    return min(found, key=lambda each: each[0], default=None)


def due(line: Line) -> float | None:
    """The drill time of the next thing that will happen by itself."""
    coming = _next(line)
    return None if coming is None or line.over else coming[0]


def settle(turn: Turn) -> None:
    """Let the staff take note of what has just happened."""
    if turn.line.cues:
        cues.note(turn)


def run_until(turn: Turn, time: float) -> None:
    while (coming := _next(turn.line)) and coming[0] <= time:
        turn.time, id, fire = coming
        fire(turn, id)
        trains.watch_signals(turn)
        settle(turn)
        # A cue may have made days pass.
        time = max(time, turn.time)
    turn.time = time


def skip(turn: Turn, act: Act) -> None:
    until = due(turn.line)
    if until is None:
        raise Refused("clock", _("Nothing is on its way, so there is no waiting to skip."))
    turn.did(act, seconds=round(until - turn.time, 2), until=until)
    run_until(turn, until)


VERBS = {"skip": Verb(skip), "tick": Verb(lambda turn, act: None, at_desk=False)}
