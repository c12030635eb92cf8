"""The push button tokenless instrument (BWM 5.15).

The bell button is the plunger. Held with a coloured button it sets both instruments at once, so Train Going To and
the closing behind an arrived train need nobody at the other end. Only a cancellation takes both ends' hands.
`End.handle` holds the indication.
"""

from blockworks.railway.instruments import handle, tokenless
from blockworks.railway.instruments.diagram import Diagram, setting_arrows
from blockworks.railway.instruments.indication import Setting, show
from blockworks.railway.line import End, Line
from blockworks.railway.turn import Refused, Turn
from blockworks.railway.words import _

# By the coloured button that is held.
SETTINGS = {
    "tgt": Setting(("closed",), "tgt", "tcf"),
    "line-closed": Setting(("tgt", "tcf"), "closed", "closed"),
}


def _key_out(line: Line, end: End, locks: tuple[str, ...]) -> bool:
    return any(each.locks.get(lock, "in") != "in" for each in (end, line.far(end)) for lock in locks)


def _cancelled(line: Line, end: End) -> bool:
    return tokenless.section(line, end).block == "free" or end.pushing_back or line.far(end).pushing_back


LOCKS: handle.Locks = {
    "shunt-key": (
        lambda line, end, to: _key_out(line, end, ("shunt",)),
        _("The instrument does not respond while a shunt key is out at either end."),
    ),
    "used": (
        lambda line, end, to: to == "tgt" and end.handle not in SETTINGS["tgt"].origins,
        _("Train Going To can be taken only from Line Closed."),
    ),
    "lock-key": (
        lambda line, end, to: _key_out(line, end, ("slip", "catch")),
        _("The instrument is locked while a siding key is out at either end."),
    ),
    "on-line": (
        lambda line, end, to: to == "closed" and tokenless.section(line, end).block == "on-line",
        _("The line cannot be closed until the instrument has registered the whole train's arrival."),
    ),
    "time-release": (
        lambda line, end, to: (
            to == "closed" and tokenless.section(line, end).block in ("given", "cancelling")
        ),
        _("An unused line clear cannot be cancelled until the time release shows Free."),
    ),
    "other-end": (
        lambda line, end, to: (
            to == "closed"
            and not _cancelled(line, end)
            and (end.handle, end.arrival) != ("tcf", tokenless.section(line, end).signalled)
        ),
        _(
            "Only the station at which the train has arrived can close the line, unless it has pushed back and been cancelled."
        ),
    ),
}


class PushButton(tokenless.Tokenless):
    def diagram(self) -> Diagram:
        parts = {
            "Indication": setting_arrows(SETTINGS, "press"),
            "Section": tokenless.block_arrows("S-1 back"),
        }
        return Diagram("Push button tokenless instrument", LOCKS, parts)

    def is_setting(self, button: str) -> bool:
        return button in ("tgt", "line-closed", "cancel")

    def needle(self, line: Line, end: End, incoming: bool) -> str:
        return "rest"

    def face(self, line: Line, end: End) -> dict[str, object]:
        face = super().face(line, end) | {"always_lit": end.always_lit}
        if lit := end.always_lit or end.plunger != "up" or end.button == "lamp":
            return face | {"lit": lit}
        return face | {"lit": False, "handle": "", "snr": False}

    def held(self, turn: Turn, end: End) -> None:
        if end.button == "tgt":
            handle.try_locks(LOCKS, turn.line, end, "tgt")
            tokenless.move(turn, end, "Train Going To")
            show(turn, end, SETTINGS["tgt"])
        elif end.button == "line-closed" and end.handle in SETTINGS["line-closed"].origins:
            self._close(turn, end)
        elif end.button == "cancel":
            self._cancel(turn, end)

    def _cancel(self, turn: Turn, end: End) -> None:
        if end.locks.get("shunt", "in") != "in":
            raise Refused("shunt-key", LOCKS["shunt-key"][1])
        tokenless.begin_release(turn, end)
        if end.handle == "tgt" and tokenless.section(turn.line, end).block in tokenless.TRAIN_ON_LINE:
            turn.set(end, pushing_back=True)
        turn.emit(
            "indication",
            "counter",
            "",
            end.id,
            heard_at=[end.id],
            counter=tokenless.count(turn, end, "cancel"),
        )

    def _close(self, turn: Turn, end: End) -> None:
        line, far = turn.line, turn.line.far(end)
        together = far.plunger == "held" and far.button == "line-closed"
        # A train that was to push back may yet go through, and is then closed behind as usual.
        through = end.handle == "tcf" and end.arrival == tokenless.section(line, end).signalled != ""
        cancelling = _cancelled(line, end) or tokenless.section(line, end).block == "cancelling"
        if cancelling and not together and not (through and tokenless.section(line, end).block == "arrived"):
            return
        handle.try_locks(LOCKS, line, end, "closed")
        tokenless.close_line(turn, end)
        for each in (end, far):
            turn.set(each, given=())
        show(turn, end, SETTINGS["line-closed"])
