"""Whose turn it is on the wire. A seat's coach cannot know that the robot at the other end is about to ring."""

from typing import Any

from blockworks.live.robots import Move
from blockworks.railway.line import Line

ON_THE_WIRE = ("bell", "say", "handle", "press", "release")
# The robot may have to put its key in first.
TO_THE_WIRE = (*ON_THE_WIRE, "key")
# Drill seconds after a trainee's turn on the wire. Any later he is busy with the next thing, and its advice must stay.
AT_ONCE = 6.0


def _is_coming(line: Line, seat: str, move: Move, verbs: tuple[str, ...]) -> bool:
    act = move.act
    return move.prompt and act.verb in verbs and line.far(line.ends[act.end]).seat == seat


def _follows(line: Line, seat: str, move: Move, sent_at: float, verbs: tuple[str, ...] = TO_THE_WIRE) -> bool:
    return move.at - sent_at <= AT_ONCE and _is_coming(line, seat, move, verbs)


def is_in_exchange(line: Line, seat: str, move: Move, sent_at: float) -> bool:
    """Whether the robot's next act answers this seat, or goes on from the seat's own answer."""
    return _follows(line, seat, move, sent_at) or (move.urgent and _is_coming(line, seat, move, TO_THE_WIRE))


def would_ring_over(line: Line, seat: str, move: Move, advice: dict[str, Any]) -> bool:
    """Whether the advised code would meet the robot's held beat, or its query of a wrong code."""
    is_code = bool(advice["act"]) and advice["act"]["verb"] == "bell"
    verbs = ("release", "bell") if advice["slip"] else ("release",)
    return is_code and move.urgent and _is_coming(line, seat, move, verbs)


def would_break_in(line: Line, seat: str, move: Move, advice: dict[str, Any], sent_at: float) -> bool:
    """Whether the robot's next act would take this advice back almost as soon as it was given."""
    if advice["control"] == "skip":
        return is_in_exchange(line, seat, move, sent_at)
    # Writing takes so long that it is spoilt even if the robot makes its own entries before it calls.
    return _follows(
        line, seat, move, sent_at, (*TO_THE_WIRE, "write") if "lessons" in advice else TO_THE_WIRE
    )
