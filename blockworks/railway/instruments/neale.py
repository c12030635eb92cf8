"""Neale's token instrument (BWM 4.21, 4.22).

Both instruments of a section are alike and neither knows which end it is. A handle moves only to or from
Line Closed, on current that the far station master sends by prolonging a beat. Turning to Train Going To
drops a token, and until that token is in either instrument no handle moves, so a second cannot follow.
"""

from collections.abc import Callable

from ..line import End, Line
from ..turn import Act, Refused, Turn
from ..words import _

# (from, to): where the far handle must stand, if that matters.
MOVES: dict[tuple[str, str], str | None] = {
    ("closed", "tcf"): "closed",
    ("closed", "tgt"): "tcf",
    ("tcf", "closed"): None,
    ("tgt", "closed"): None,
}

Lock = Callable[[Line, End, str], bool]

# In the order tried: each lock, when it holds, and what the station master is told.
LOCKS: dict[str, tuple[Lock, str]] = {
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
    "token-out": (
        lambda line, end, to: bool(line.sections[end.section].token_out),
        _("No handle moves while a token is out."),
    ),
    "far-handle": (
        lambda line, end, to: MOVES[end.handle, to] not in (None, line.far(end).handle),
        _("The instrument at %(far)s is not set for that position."),
    ),
    "empty": (
        lambda line, end, to: to == "tgt" and not end.magazine and not end.auxiliary,
        _("There is no token in this instrument."),
    ),
}


def turn_handle(turn: Turn, act: Act) -> None:
    line, end = turn.line, turn.end(act)
    if act.what == end.handle:
        return
    for lock, (holds, reason) in LOCKS.items():
        if holds(line, end, act.what):
            raise Refused(lock, reason, far=line.name(line.far(end)))
    turn.set(end, handle=act.what)
    if act.what == "closed":
        turn.set(end, given=())
    if act.what != "tgt":
        turn.did(act)
        return
    if end.auxiliary:
        token = next(t for t in line.tokens.values() if (t.place, t.section) == ("auxiliary", end.section))
        turn.set(token, place="train", at=end.auxiliary)
        turn.set(end, auxiliary="")
    else:
        token = line.tokens[end.magazine[0]]
        turn.set(token, place="hand", at=end.id, read=True, spent=False)
        turn.set(end, magazine=end.magazine[1:])
    turn.set(line.sections[end.section], token_out=token.id)
    drawn = {"token": token.number, "token_class": token.token_class, "here": not end.auxiliary}
    turn.did(act, balance=len(turn.end(act).magazine), **drawn)


def needle(line: Line, end: End, incoming: bool) -> str:
    """The three patterns of the note to BWM 4.28(i). Clockwise is to the right."""
    closed = [each.handle == "closed" for each in (end, line.far(end))]
    if all(closed):
        return "right"
    if not any(closed) and line.sections[end.section].token_out:
        return "left"
    return "left" if incoming else "right"


def frees_lss(line: Line, end: End) -> bool:
    return end.handle == "tgt"


def frees_key(line: Line, end: End, lock: str) -> bool:
    """An E type lock gives up its key in the handle position after which it is named."""
    return end.handle == lock
