"""A British signal box's bells and key token instrument (TS4 3 to 5)."""

from blockworks.railway.events import Event
from blockworks.railway.line import Line
from tests.assessments.walks.station import Moment, Station

IS_LINE_CLEAR = ("4", "3-1", "1-3-1", "3-1-1", "2-2-1", "5", "4-1", "3-2", "1-4", "2-3")
RESTRICTED_ACCEPTANCE, RELEASE_TOKEN, CANCELLING = "3-5-5", "5-2", "3-5"
DANGER, REMOVED, RUNAWAY, TRAIN_OUT = "6", "2-1-2", "2-5-5", "2-1"


class SignalBox(Station):
    far_code = ""

    def bell(self, code: str, own: bool, repeats: bool, at: Moment) -> None:
        if not own:
            self.far_code = code
        if not own and (code == RESTRICTED_ACCEPTANCE or (repeats and code in IS_LINE_CLEAR)):
            self.give(at)
        elif code == CANCELLING and repeats and not own:
            self.withdraw(at, "cancelled")
        elif code == DANGER and not repeats:
            self.obstruct(at, "bell", own)
        elif code == RUNAWAY and not (own or repeats):
            self.obstruct(at, "runaway", own)
        elif code == REMOVED:
            self.remove_obstruction(own)
        if code in (TRAIN_OUT, CANCELLING) and self.obstruction and self.obstruction.source == "runaway":
            self.obstruction = None

    def instrument(self, event: Event, own: bool, at: Moment, line: Line) -> None:
        # Working the instrument is permission (3.1.2), unless it was for work or a shunt (3.6, 3.7).
        withdrawn = own and (event.kind, event.what) == ("token", "withdraw")
        if withdrawn and self.far_code not in (RELEASE_TOKEN, DANGER):
            self.give(at)
