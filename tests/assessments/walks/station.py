"""What one end of a section has been told about sending a train, read from the manuals.

Where a signal can be read two ways, it is read in the station master's favour: the oracle may miss a fault, but
must never invent one.
"""

from dataclasses import dataclass, replace

from blockworks.railway.events import Event
from blockworks.railway.line import Line


@dataclass(frozen=True)
class Moment:
    index: int
    time: float


@dataclass(frozen=True)
class Consent:
    at: Moment
    # Empty when it was given by bell or handle, which name no train.
    train: str = ""
    # Permission for an assisting train or a shunt to enter an occupied section (TS4 7.3, 3.7.2).
    to_assist: bool = False
    ended: Moment | None = None
    ended_by: str = ""


@dataclass(frozen=True)
class Obstruction:
    at: Moment
    # bell, words, runaway or staff
    source: str
    own: bool


class Station:
    """The rules that India and Great Britain share. A subclass reads its own bells and instrument."""

    def __init__(self, line: Line, end: str, holds_line_clear: bool) -> None:
        self.end, self.far = end, line.ends[end].far
        self.consent = Consent(Moment(-1, 0.0)) if holds_line_clear else None
        self.obstruction: Obstruction | None = None
        self.refusals: dict[str, Moment] = {}
        # The code that this end (True) and the far end (False) have each rung and not had repeated.
        self.unanswered = {True: "", False: ""}
        self.last_said = ""
        self.last_words = {True: "", False: ""}

    def give(self, at: Moment, train: str = "", to_assist: bool = False) -> None:
        held = self.consent if self.consent and not self.consent.ended else None
        # A second consent adds to the first: it does not narrow it.
        train = "" if held and held.train != train else train
        self.consent = Consent(at, train, to_assist or bool(held and held.to_assist))
        self.refusals.clear()
        if self.obstruction and self.obstruction.source == "words":
            self.obstruction = None

    def withdraw(self, at: Moment, why: str) -> None:
        if self.consent and not self.consent.ended:
            self.consent = replace(self.consent, ended=at, ended_by=why)

    def obstruct(self, at: Moment, source: str, own: bool) -> None:
        if not self.obstruction or self.obstruction.source == "words":
            self.obstruction = Obstruction(self.obstruction.at if self.obstruction else at, source, own)
        if source == "bell" and not own:
            # A line clear does not outlive Obstruction danger (SCR A 5.2(b), TS4 4.3).
            self.withdraw(at, "overtaken")

    def remove_obstruction(self, own: bool) -> None:
        """Only the end that declared an obstruction can say that it has gone (SCR A 5.1(d), TS4 4.4)."""
        if self.obstruction and (self.obstruction.own == own or self.obstruction.source == "runaway"):
            self.obstruction = None

    def sent(self, at: Moment) -> None:
        """A line clear is good for one train."""
        self.consent = self.consent and replace(self.consent, ended=at, ended_by="used")

    def see(self, event: Event, at: Moment, line: Line) -> None:
        own = event.end == self.end
        # Indistinct beats tell their hearer only that the bells have failed (BWM 4.29(2)).
        if event.kind == "bell" and (own or not (event.data.get("lost") or event.data.get("garbled"))):
            code = event.what
            repeats = self.unanswered[not own] == code
            self.bell(code, own, repeats, at)
            if repeats:
                self.unanswered[not own] = ""
            elif code != "1":
                self.unanswered[own] = code
        elif event.kind == "say":
            self.words(event, own, at, line)
        elif event.kind == "cue" and self.end in event.data["heard_at"]:
            self._staff(at, line)
        self.instrument(event, own, at, line)

    def words(self, event: Event, own: bool, at: Moment, line: Line) -> None:
        train = event.data.get("args", {}).get("train", "")
        last, self.last_words[own] = self.last_words[own], event.what
        if event.what == "disregard":
            # It takes back a warning in words.
            source = self.obstruction.source if self.obstruction and self.obstruction.own == own else ""
            if source == "words" and last in ("obstructed", "reason"):
                self.obstruction = None
        elif event.what in ("obstructed", "reason"):
            self.obstruct(at, "words", own)
        elif event.what == "resume":
            self.obstruction = None
        elif own:
            self.last_said = event.what
        elif event.what in ("grant", "go-ahead"):
            # A number that is no train's is a slip of the tongue, not a line clear for something else.
            self.give(at, train if train in line.trains else "")
        elif event.what == "permit":
            self.give(at, to_assist=True)
        elif event.what == "refuse":
            self.refusals.setdefault(train, at)
        elif event.what == "consent" and self.last_said == "shunt":
            self.give(at)
        elif event.what == "consent" and self.last_said == "cancel":
            self.last_said = ""
            self.withdraw(at, "cancelled")

    def _staff(self, at: Moment, line: Line) -> None:
        section = line.sections[line.ends[self.end].section]
        if section.failed_at == at.time and section.facts.get("cause") in ("obstruction", "line-block"):
            self.obstruct(at, "staff", own=True)
        elif section.rectified_at == at.time and self.obstruction and self.obstruction.source != "bell":
            self.obstruction = None

    def bell(self, code: str, own: bool, repeats: bool, at: Moment) -> None:
        raise NotImplementedError

    def instrument(self, event: Event, own: bool, at: Moment, line: Line) -> None:
        raise NotImplementedError
