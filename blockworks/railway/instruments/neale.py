"""Neale's token instrument (BWM 4.21, 4.22).

Turning the handle to Train Going To drops a token, and until that token is in either instrument no handle moves,
so a second cannot follow.
"""

from .. import faults
from ..line import End, Line
from ..turn import Act, Turn
from ..words import _
from . import handle
from .base import Instrument

LOCKS: handle.Locks = {
    **handle.NEAR,
    "token-out": (
        lambda line, end, to: bool(line.sections[end.section].token_out),
        _("No handle moves while a token is out."),
    ),
    **handle.FAR,
    "empty": (
        lambda line, end, to: to == "tgt" and not end.magazine and not end.auxiliary,
        _("There is no token in this instrument."),
    ),
}


def draw_token(turn: Turn, act: Act) -> None:
    line, end = turn.line, turn.end(act)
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


class Neale(Instrument):
    controls = ("handle", "token")

    def turn_handle(self, turn: Turn, act: Act) -> None:
        end = turn.end(act)
        handle.try_locks(LOCKS, turn.line, end, act.what)
        turn.set(end, handle=act.what, given=() if act.what == "closed" else end.given)
        if act.what == "tgt" and (end.magazine or end.auxiliary) and not faults.has(end, "no-token"):
            draw_token(turn, act)
        else:
            turn.did(act)

    def needle(self, line: Line, end: End, incoming: bool) -> str:
        """The three patterns of the note to BWM 4.28(i). Clockwise is to the right."""
        closed = [each.handle == "closed" for each in (end, line.far(end))]
        if all(closed):
            return "right"
        if not any(closed) and line.sections[end.section].token_out:
            return "left"
        return "left" if incoming else "right"

    def frees_key(self, line: Line, end: End, lock: str) -> bool:
        """An E type lock gives up its key in the handle position after which it is named."""
        return end.handle == lock
