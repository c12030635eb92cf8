"""Daido's handle type tokenless instrument (BWM 5.4).

PB-1 is the plunger. Held with PB-2, it frees the far handle. S-1 starts the time release that cancels an unused
line clear, and S-2 lets the sender receive a train that has pushed back.
"""

from blockworks.railway.instruments import handle, tokenless
from blockworks.railway.instruments.diagram import Diagram, handle_arrows
from blockworks.railway.line import End, Line
from blockworks.railway.turn import Act, Refused, Turn
from blockworks.railway.words import _

LOCKS: handle.Locks = {
    **handle.NEAR,
    "no-pb2": (
        lambda line, end, to: line.far(end).button != "pb2",
        _("The handle is locked until %(far)s holds PB-2 down as well."),
    ),
    **handle.FAR,
    "used": (
        lambda line, end, to: to != "closed" and not tokenless.may(line, end, "Train Going To"),
        _("The last line clear has not been closed at both ends."),
    ),
    "on-line": (
        lambda line, end, to: to == "closed" and tokenless.section(line, end).block == "on-line",
        _("The handle is locked until the instrument has registered the whole train's arrival."),
    ),
    "time-release": (
        lambda line, end, to: (
            to == "closed" and tokenless.section(line, end).block in ("given", "cancelling")
        ),
        _("An unused line clear cannot be cancelled until the time release shows Free."),
    ),
}


class Daido(tokenless.Tokenless):
    warns_sender = True

    def diagram(self) -> Diagram:
        parts = {"Handle": handle_arrows(), "Section": tokenless.block_arrows()}
        return Diagram("Daido's tokenless instrument", LOCKS, parts)

    def turn_handle(self, turn: Turn, act: Act) -> None:
        end = turn.end(act)
        handle.try_locks(LOCKS, turn.line, end, act.what)
        turn.set(end, handle=act.what, given=() if act.what == "closed" else end.given)
        if act.what == "tgt":
            tokenless.move(turn, end, "Train Going To")
        elif act.what == turn.line.far(end).handle == "closed":
            tokenless.close_line(turn, end)
        turn.did(act)

    def needle(self, line: Line, end: End, incoming: bool) -> str:
        both = end.plunger != "up" and line.far(end).plunger != "up"
        return "rest" if both else super().needle(line, end, incoming)

    def face(self, line: Line, end: End) -> dict[str, object]:
        return super().face(line, end) | {
            "switches": {name: "on" if name in end.switches else "off" for name in self.controls.switches}
        }

    def check_lever(self, line: Line, end: End, signal: str) -> None:
        super().check_lever(line, end, signal)
        # Trains on paper must be received whatever the instrument was left showing.
        in_use = not tokenless.section(line, end).suspended
        if signal == "home" and end.handle == "tgt" and "s2" not in end.switches and in_use:
            raise Refused("s2", _("At Train Going To, the home signal is locked until S-2 is turned."))

    def receives_back(self, end: End) -> bool:
        return "s2" in end.switches

    def turn_switch(self, turn: Turn, act: Act) -> None:
        name, position = act.what.split()
        end = turn.end(act)
        if (name in end.switches) == (position == "on"):
            return
        if end.key != "in":
            raise Refused("key", _("The switches are locked while the station master's key is out."))
        turn.set(end, switches=tuple(sorted(set(end.switches) ^ {name})))
        if act.what == "s1 on":
            tokenless.begin_release(turn, end)
        elif act.what == "s1 off" and end.handle == "tgt" and tokenless.may(turn.line, end, "S-1 back"):
            # The time release runs only while the switch stays turned.
            tokenless.move(turn, end, "S-1 back", free_at=None)
        turn.did(act, counter=tokenless.count(turn, end, name) if position == "on" else end.counters[name])
