"""Neale's token instrument (BWM 4.21, 4.22).

Turning the handle to Train Going To drops a token, and until that token is in either instrument no handle moves,
so a second cannot follow.
"""

from blockworks.railway import faults
from blockworks.railway.instruments import handle, magazine
from blockworks.railway.instruments.base import Machine
from blockworks.railway.instruments.diagram import Diagram, handle_arrows
from blockworks.railway.line import End, Line
from blockworks.railway.turn import Act, Turn

LOCKS: handle.Locks = {
    **handle.NEAR,
    "token-out": magazine.LOCKS["token-out"],
    **handle.FAR,
    "empty": magazine.LOCKS["empty"],
}


class Neale(Machine):
    def diagram(self) -> Diagram:
        return Diagram("Neale's token instrument", LOCKS, {"Handle": handle_arrows()})

    def turn_handle(self, turn: Turn, act: Act) -> None:
        end = turn.end(act)
        handle.try_locks(LOCKS, turn.line, end, act.what)
        turn.set(end, handle=act.what, given=() if act.what == "closed" else end.given)
        if act.what == "tgt" and (end.magazine or end.auxiliary) and not faults.has(end, "no-token"):
            magazine.draw_token(turn, act)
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
