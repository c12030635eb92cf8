"""The magazine of a token instrument: drawing a token from it, and the locks that keep a second one in."""

from ..turn import Act, Turn
from ..words import _
from . import handle

LOCKS: handle.Locks = {
    "token-out": (
        lambda line, end, to: bool(line.sections[end.section].token_out),
        _("No handle moves while a token is out."),
    ),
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
