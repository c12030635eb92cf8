"""Whose turn it is on the wire. A seat's coach cannot know that the robot at the other end is about to ring."""

from typing import Any

from blockworks.live.robots import Move
from blockworks.railway.line import Line

ON_THE_WIRE = ("bell", "say", "handle", "press", "release")
# Drill seconds after a trainee's turn on the wire. Any later he is busy with the next thing, and its advice must stay.
AT_ONCE = 6.0


def _is_coming(line: Line, seat: str, move: Move, verbs: tuple[str, ...]) -> bool:
    act = move.act
    return move.prompt and act.verb in verbs and line.far(line.ends[act.end]).seat == seat


def is_answer(line: Line, seat: str, move: Move) -> bool:
    """Whether the robot's next act answers this seat. It may have to put its key in first."""
    return move.urgent and _is_coming(line, seat, move, (*ON_THE_WIRE, "key"))


def would_ring_over(line: Line, seat: str, move: Move, advice: dict[str, Any]) -> bool:
    """Whether the advised code would meet the robot's held beat, or its query of a wrong code."""
    is_code = bool(advice["act"]) and advice["act"]["verb"] == "bell"
    verbs = ("release", "bell") if advice["slip"] else ("release",)
    return is_code and move.urgent and _is_coming(line, seat, move, verbs)


def would_break_in(line: Line, seat: str, move: Move, advice: dict[str, Any], sent_at: float) -> bool:
    """Whether the robot's next act would take this advice back almost as soon as it was given."""
    if advice["control"] == "skip":
        # Skip hurries a robot that is only about to begin something, so there it is still good advice.
        return is_answer(line, seat, move)
    # Only writing takes so long that a call would spoil it too. The robot may write before it calls.
    spoils_writing = "lessons" in advice and _is_coming(line, seat, move, (*ON_THE_WIRE, "write"))
    return move.at - sent_at <= AT_ONCE and (spoils_writing or is_answer(line, seat, move))
