"""Whatever happens by itself, at its own exact time however late it is asked for."""

from . import trains
from .line import Line
from .turn import Act, Refused, Turn, Verb
from .words import _


def due(line: Line) -> float | None:
    """The drill time of the next thing that will happen by itself."""
    next_move = trains.due(line)
    return None if next_move is None or line.over else next_move[0]


def run_until(turn: Turn, time: float) -> None:
    while (next_move := trains.due(turn.line)) and next_move[0] <= time:
        turn.time = next_move[0]
        trains.run_on(turn, next_move[1])
        trains.watch_signals(turn)
    turn.time = time


def skip(turn: Turn, act: Act) -> None:
    until = due(turn.line)
    if until is None:
        raise Refused("clock", _("Nothing is on its way, so there is no waiting to skip."))
    turn.did(act, seconds=round(until - turn.time, 2), until=until)
    run_until(turn, until)


VERBS = {"skip": Verb(skip), "tick": Verb(lambda turn, act: None, at_desk=False)}
