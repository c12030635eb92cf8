"""Tyer's key token instrument (TS4).

There is no handle to turn and no key to lock it. While the far box holds its plunger, a key token can be turned and
withdrawn, unless one is already out. Both pointers follow the token; `End.handle` holds the pointer.
"""

from ..line import End, Line
from ..turn import Act, Turn
from ..words import _
from . import handle, neale
from .base import Instrument
from .indication import Setting, show

# By what is done with a key token. It is the token-out lock that keeps a withdrawal to its origin.
SETTINGS = {
    "withdraw": Setting(("closed",), "tgt", "tcf"),
    "insert": Setting(("tgt", "tcf"), "closed", "closed"),
}

LOCKS: handle.Locks = {
    "too-soon": (
        handle.NEAR["too-soon"][0],
        _("The key token is still locked: wait until %(far)s is holding the plunger."),
    ),
    "no-current": (
        handle.NEAR["no-current"][0],
        _("The key token is locked until %(far)s holds the plunger down."),
    ),
    "token-out": (neale.LOCKS["token-out"][0], _("No key token can be withdrawn while another is out.")),
    "empty": neale.LOCKS["empty"],
}


class KeyToken(Instrument):
    controls = ("token", "withdraw")
    has_key = False
    signals = ("section", "home", "distant")

    def withdraw(self, turn: Turn, act: Act) -> None:
        end = turn.end(act)
        handle.try_locks(LOCKS, turn.line, end, "tgt")
        neale.draw_token(turn, act)
        show(turn, end, SETTINGS["withdraw"], pointer=True)

    def token_inserted(self, turn: Turn, end: End) -> None:
        if not turn.line.sections[end.section].token_out:
            show(turn, end, SETTINGS["insert"], pointer=True)

    def needle(self, line: Line, end: End, incoming: bool) -> str:
        return "right" if incoming else "left"
