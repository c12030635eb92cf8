"""An Indian station's bells and instrument (BWM 4 and 5, SCR A 5.1 to 5.4)."""

from dataclasses import replace

from blockworks.railway.events import Event
from blockworks.railway.line import Line
from tests.assessments.walks.station import Moment, Station


class IndianStation(Station):
    # The far handle has gone to Train Coming From and no train has used that yet; and a beat has been held on it.
    far_handle_set = False
    far_has_held = False
    # When this instrument went to Train Going To, until a train goes.
    opened: Moment | None = None
    # The far end has offered a train, so that six beats from here refuse it and tell of no obstruction.
    offered = False
    # The danger signal that the next signal could still take back, and whether this end rang them.
    six: tuple[Moment, bool] | None = None

    def bell(self, code: str, own: bool, repeats: bool, at: Moment) -> None:
        if code == "6" and not repeats:
            self.six = (at, own)
            if not (own and self.offered):
                self.obstruct(at, "bell", own)
        elif code == "6-4" and not (own or repeats):
            self.six = self.six if self.six and not self.six[1] else (at, own)
            self.obstruct(at, "runaway", own)
        elif code == "2" and not own and self.opened:
            # The push button instrument is set first, and Is line clear acknowledged afterwards (BWM 5.21(a)).
            self.give(at)
        elif code == "4":
            self.remove_obstruction(own)
        elif code == "5" and self.six:
            self._given_in_error(*self.six, own, repeats)
        if code not in ("1", "5", "6", "6-4"):
            self.six = None
            self.offered = code == "2" and not own and not repeats

    def _given_in_error(self, rung: Moment, by_this_end: bool, own: bool, repeats: bool) -> None:
        """Five beats take back the sender's own six, or six that were never acknowledged (SCR A 5.4)."""
        acknowledged = self.unanswered[by_this_end] not in ("6", "6-4")
        if own != by_this_end or (repeats and acknowledged):
            return
        if self.obstruction and self.obstruction.at == rung:
            self.obstruction = None
        if self.consent and self.consent.ended == rung:
            self.consent = replace(self.consent, ended=None, ended_by="")

    def words(self, event: Event, own: bool, at: Moment, line: Line) -> None:
        self.offered = self.offered or (event.what == "refuse" if own else event.what.startswith("ask"))
        super().words(event, own, at, line)

    def sent(self, at: Moment) -> None:
        super().sent(at)
        self.far_handle_set, self.opened = False, None

    def instrument(self, event: Event, own: bool, at: Moment, line: Line) -> None:
        # The push button instrument has no handle, so nothing that it shows is consent.
        if event.kind == "handle" and not own:
            self.far_handle_set, self.far_has_held = event.what == "tcf", False
        holding = (
            not own and event.kind in ("bell", "press", "handle") and line.ends[self.far].plunger == "held"
        )
        accepts = event.what == "2" or not (self.far_has_held or event.what.startswith("6"))
        if self.far_handle_set and holding and accepts:
            self.far_has_held = True
            self.give(at)
        shown = event.kind == "indication" or (event.kind == "handle" and own)
        if shown and event.what == "tgt" and line.ends[self.end].handle == "tgt":
            self.opened = at
        elif shown and event.what == "closed":
            unused = self.opened.index if self.opened else -1
            if self.consent and self.consent.at.index <= unused:
                self.withdraw(at, "cancelled")
            self.opened = None
