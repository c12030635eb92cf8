"""Whose turn it is on the wire. A seat's coach cannot know that the robot at the other end is about to ring."""

from blockworks.live.robots import Move
from blockworks.live.state import State
from blockworks.railway.notices import perceived_at

ON_THE_WIRE = ("bell", "say", "handle", "press", "release")


def _is_coming(state: State, seat: str, move: Move, verbs: tuple[str, ...]) -> bool:
    line, act = state.line, move.act
    return move.prompt and act.verb in verbs and line.far(line.ends[act.end]).seat == seat


def is_answer(state: State, seat: str, move: Move) -> bool:
    """Whether the robot's next act answers this seat. It may have to put its key in first."""
    return move.urgent and _is_coming(state, seat, move, (*ON_THE_WIRE, "key"))


def would_interrupt(state: State, seat: str, move: Move) -> bool:
    """Whether the robot's next act would cut short, within seconds, anything that this seat began now.

    After an entry that the seat did not notice, it already has its advice, which must not be taken back.
    """
    is_fresh = any(perceived_at(state.line, seat, event) for event in state.last.events)
    return is_answer(state, seat, move) or (is_fresh and _is_coming(state, seat, move, ON_THE_WIRE))


def would_ring_over(state: State, seat: str, move: Move, has_slipped: bool) -> bool:
    """Whether a code begun now would meet the robot's held beat, or its query of a wrong code."""
    verbs = ("release", "bell") if has_slipped else ("release",)
    return move.urgent and _is_coming(state, seat, move, verbs)
