"""Tyer's key token instrument (TS4).

There is no handle to turn and no key to lock it. While the far box holds its plunger, a key token can be turned and
withdrawn, unless one is already out. Both pointers follow the token; `End.handle` holds the pointer.
"""

from blockworks.railway.instruments import handle, magazine
from blockworks.railway.instruments.base import Machine
from blockworks.railway.instruments.diagram import Diagram, setting_arrows
from blockworks.railway.instruments.indication import Setting, show
from blockworks.railway.line import End, Line
from blockworks.railway.turn import Act, Turn
from blockworks.railway.words import _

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
    "token-out": (magazine.LOCKS["token-out"][0], _("No key token can be withdrawn while another is out.")),
    "empty": magazine.LOCKS["empty"],
}


class KeyToken(Machine):
    def diagram(self) -> Diagram:
        return Diagram("Tyer's key token instrument", LOCKS, {"Pointer": setting_arrows(SETTINGS, "token")})

    def withdraw(self, turn: Turn, act: Act) -> None:
        end = turn.end(act)
        handle.try_locks(LOCKS, turn.line, end, "tgt")
        magazine.draw_token(turn, act)
        show(turn, end, SETTINGS["withdraw"], pointer=True)

    def token_inserted(self, turn: Turn, end: End) -> None:
        if not turn.line.sections[end.section].token_out:
            show(turn, end, SETTINGS["insert"], pointer=True)

    def needle(self, line: Line, end: End, incoming: bool) -> str:
        return "right" if incoming else "left"
