"""The three-position handle of an instrument, and the locks that every such handle has.

Both instruments of a section are the same and neither knows which end it is. A handle moves only to or from
Line Closed, on current that the far station master sends by prolonging a beat.
"""

from collections.abc import Callable, Mapping

from .. import faults
from ..line import End, Line
from ..turn import Refused
from ..words import _

# (from, to): where the far handle must stand, if that matters.
MOVES: dict[tuple[str, str], str | None] = {
    ("closed", "tcf"): "closed",
    ("closed", "tgt"): "tcf",
    ("tcf", "closed"): None,
    ("tgt", "closed"): None,
}

# In the order tried: each lock by name, when it holds, and what the station master is told.
Locks = dict[str, tuple[Callable[[Line, End, str], bool], str]]

NEAR: Locks = {
    "key": (
        lambda line, end, to: end.key != "in",
        _("The handle is locked while the station master's key is out."),
    ),
    "lock-key": (
        lambda line, end, to: any(place != "in" for place in end.locks.values()),
        _("The handle is locked while a key is out of its lock on the instrument."),
    ),
    "gate": (
        lambda line, end, to: (end.handle, to) not in MOVES,
        _("The handle turns only to or from Line Closed."),
    ),
    "too-soon": (
        lambda line, end, to: line.far(end).plunger == "down",
        _("The handle is still locked: wait until the beat from %(far)s is prolonged."),
    ),
    "no-current": (
        lambda line, end, to: line.far(end).plunger != "held",
        _("The handle is locked until %(far)s prolongs a beat."),
    ),
}
FAR: Locks = {
    "far-handle": (
        lambda line, end, to: MOVES[end.handle, to] not in (None, line.far(end).handle),
        _("The instrument at %(far)s is not set for that position."),
    ),
}


def try_locks(
    locks: Mapping[str, tuple[Callable[[Line, End, str], bool], str]], line: Line, end: End, to: str
) -> None:
    faults.check_jam(end, f"set {to}")
    if faults.has(end, f"free handle {to}") and end.key == "in":
        return
    for lock, (holds, reason) in locks.items():
        if holds(line, end, to):
            raise Refused(lock, reason, far=line.name(line.far(end)))
