"""What is amiss with one entry of the register: what happened, what was due, and why it matters."""

from collections.abc import Sequence
from dataclasses import dataclass

from blockworks.railway import register
from blockworks.railway.line import Line
from blockworks.railway.reading import figures
from blockworks.railway.reading.verdict import Verdict, several
from blockworks.railway.words import Text, _, clock, text

from .books import Row, Written, is_true_of, right_one, standing
from .deeds import Deed
from .entries import DueRow, Entry
from .exchange import explained

INKS = {"blue": _("blue"), "red": _("red")}
WHY = {
    "missed": _("Whoever relieves you, or enquires into an accident, can go only by what is written."),
    "ambiguous": _("An entry that can be read in two ways proves neither of them."),
    "rounded-down": _(
        "Both ends round the same way, so that their registers agree and no entry is earlier than its event."
    ),
    "early": _(
        "An entry made beforehand is a guess. If things go otherwise, the register records what never happened."
    ),
    "late": _(
        "Until it is written, the register misstates the section, and an entry made from memory is easily wrong."
    ),
    "ink": _(
        "Red ink makes the unusual stand out for whoever reads the page next. That works only if it is kept for the unusual."
    ),
    "correction": _(
        "Without initials, nobody can tell who changed the entry, or a correction from tampering."
    ),
}
# Why a false entry matters, by what it records.
WHY_FALSE = {
    "time": _(
        "The times prove what was done, and in what order. A false one contradicts the other end's register."
    ),
    "pn": _(
        "The private number is your proof that the other end gave line clear. A false one proves nothing."
    ),
    "token": _(
        "The entry shows which token went with which train. With a false one, a missing token cannot be traced."
    ),
    "train": _("The register must show which train had the section, and which way it was going."),
    "balance": _("The balance is how a lost token is noticed. A false one hides a loss, or invents one."),
    "ticket": _("The serial number ties this line to the ticket that the loco pilot carried."),
    "": _("Others will act on this entry, and take it as evidence, without having seen what you saw."),
}


@dataclass(frozen=True, slots=True)
class Fault:
    kind: str
    deed: Deed
    happened: Text
    due: Text
    why: Text

    @property
    def is_untrue(self) -> bool:
        return self.kind in ("missed", "wrong")


@dataclass(frozen=True, slots=True)
class Reader:
    """Reads one due row's entries on the line that was found for it."""

    line: Line
    due: DueRow
    row: Row
    # Every due row on that line, in order.
    sharers: Sequence[DueRow]
    rule: str
    # Seconds in which to write an entry that has no allowance of its own.
    allowed: float

    def fault(self, entry: Entry) -> Fault | None:
        written = right_one(entry, self.row, self.due.cancelled)
        if written is None:
            return self._untrue(entry)
        if written.deed is None:
            return None
        if rivals := self._rivals(entry, written):
            return self._wrong(entry, written.deed, "; ".join(rivals[0]), several(rivals[1]))
        return self._badly_made(entry, written, written.deed)

    def first_written(self, entry: Entry) -> Deed | None:
        """When an entry that is now true was first tried."""
        written = right_one(entry, self.row, self.due.cancelled)
        return self._first_try(entry, written.deed) if written and written.deed else None

    def _corrected(self, entry: Entry) -> list[Written]:
        """Making room for a second line clear corrects nothing."""
        cell = self.row[entry.column]
        return [each for each in cell if each.struck and not self._was_for_cancelled(entry.column, each)]

    def _first_try(self, entry: Entry, deed: Deed) -> Deed:
        """A correction does not make an entry late."""
        tries = [deed, *(each.deed for each in self._corrected(entry) if each.deed)]
        return min(tries, key=lambda each: each.ended)

    def _column(self, entry: Entry) -> Text:
        return Text(register.columns(self.line)[entry.column])

    def _right(self, entry: Entry) -> Text:
        note = Text(self.line.book.notes.get(self.due.note, ""))
        model = {"initials": Text(_("your initials")), "note": note}.get(entry.column, entry.value.model)
        return model_text(model, entry, self.line, self.rule)

    def _was_for_cancelled(self, column: str, written: Written) -> bool:
        """Whether it is a true entry of an earlier line clear, on a line that this one shares."""
        earlier = self.sharers[: [each is self.due for each in self.sharers].index(True)]
        return any(each.cancelled and is_true_of(each, column, written) for each in earlier)

    def _attempt(self, entry: Entry) -> Written | None:
        """What was written for this entry, if anything."""
        mine = [each for each in standing(self.row, entry.column) if each.deed]
        if entry.column == "remarks":
            # Remarks hold several entries, so one that is right for another is no try at this.
            mine = [each for each in mine if self._is_about(entry, each)]
        elif self.due.cancelled and self.sharers[-1] is not self.due:
            mine = [each for each in self.row.get(entry.column, []) if each.deed][:1]
        return mine[-1] if mine else None

    def _is_about(self, entry: Entry, remark: Written) -> bool:
        if entry.value.accepts.judge(remark.text).ambiguous:
            return True
        return not any(is_true_of(due, "remarks", remark) for due in self.sharers) or (
            bool(label := entry.value.accepts.matter) and self._has_false_figure(label, remark)
        )

    def _has_false_figure(self, label: str, remark: Written) -> bool:
        return any(
            not any(each.value.accepts(f"{label} {number}") for each in self._alike(label))
            for number in figures.claimed(remark.text, label)
        )

    def _alike(self, matter: str) -> list[Entry]:
        return [each for due in self.sharers for each in due.entries if each.value.accepts.matter == matter]

    def _rivals(self, entry: Entry, written: Written) -> tuple[list[str], list[int]] | None:
        """The remarks and their figures, if they offer more than were due. A later remark may put one right."""
        label = entry.value.accepts.matter
        if entry.column != "remarks" or not label:
            return None
        remarks = standing(self.row, "remarks")
        later = remarks[remarks.index(written) :] if written in remarks else []
        for some, spare in ((later, 0), (remarks, 1)):
            offering = [
                each.text for each in some if any(run.label == label for run in figures.runs(each.text))
            ]
            numbers = [number for each in offering for number in figures.claimed(each, label)]
            if len(set(numbers)) > len(self._alike(label)) + spare:
                return offering, numbers
        return None

    def _untrue(self, entry: Entry) -> Fault:
        tried = self._attempt(entry)
        if tried and tried.deed:
            return self._wrong(entry, tried.deed, tried.text, entry.value.accepts.judge(tried.text))
        happened = text(_("“%(column)s” was not written."), column=self._column(entry))
        return Fault("missed", entry.due, happened, self._right(entry), Text(WHY["missed"]))

    def _wrong(self, entry: Entry, deed: Deed, typed: str, verdict: Verdict) -> Fault:
        check = entry.value.accepts
        template, why = _("Under “%(column)s” you wrote %(text)s."), WHY_FALSE[check.matter]
        if verdict.ambiguous:
            template = _("Under “%(column)s” you wrote %(text)s, which is ambiguous. %(reason)s")
            why = WHY["ambiguous"]
        elif verdict.reason:
            template = _("Under “%(column)s” you wrote %(text)s. %(reason)s")
        elif check.matter == "time" and check.exchange and check.exchange.is_rounded_down(typed):
            template = _("Under “%(column)s” you wrote %(text)s, which is rounded down instead of up.")
            why = WHY["rounded-down"]
        reason = {"reason": verdict.reason} if verdict.reason else {}
        happened = text(template, column=self._column(entry), text=typed, **reason)
        return Fault("wrong", deed, happened, self._right(entry), Text(why))

    def _badly_made(self, entry: Entry, written: Written, deed: Deed) -> Fault | None:
        column, cell = self._column(entry), self.row[entry.column]

        def fault(kind: str, at: Deed, happened: Text, due: Text) -> Fault:
            return Fault(kind, at, happened, due, Text(WHY[kind]))

        # It was true for the cancelled line clear and is true again, so it was left as it stood.
        if self._was_for_cancelled(entry.column, written):
            return None
        if deed.time < entry.knowable:
            happened = text(_("“%(column)s” was written before it had happened."), column=column)
            due = text(
                _("You wrote it at %(written)s. It could not be known until %(known)s."),
                written=clock(deed.time),
                known=clock(entry.knowable),
            )
            return fault("early", deed, happened, due)
        if entry.ink not in ("any", written.ink):
            inks = {"ink": Text(INKS[written.ink]), "right": Text(INKS[entry.ink])}
            happened = text(
                _("“%(column)s” is in %(ink)s ink, and belongs in %(right)s."), column=column, **inks
            )
            return fault(
                "ink", deed, happened, text(_("Due: the same entry in %(right)s ink."), right=inks["right"])
            )
        if written.uninitialled and cell[cell.index(written) - 1] in self._corrected(entry):
            happened = text(_("The correction under “%(column)s” is not initialled."), column=column)
            return fault("correction", deed, happened, Text(_("Due: your initials beside the new entry.")))
        first = self._first_try(entry, deed)
        allowed = self.allowed if entry.data.within is None else entry.data.within
        if first.ended - entry.due.ended > allowed and not entry.is_doubtful:
            template = _("“%(column)s” was written more than %(seconds)s seconds after it fell due.")
            due = text(
                _("It fell due at %(due)s, and you wrote it at %(written)s."),
                due=clock(entry.due.event.time),
                written=clock(first.time),
            )
            return fault("late", first, text(template, column=column, seconds=allowed), due)
        return None


def model_text(model: Text | str, entry: Entry, line: Line, rule: str) -> Text:
    """What was due and, for a time, which moments would have been right."""
    if exchange := entry.value.accepts.exchange:
        return text(_("Due: %(model)s. %(moments)s"), model=model, moments=explained(exchange, line, rule))
    return text(_("Due: %(model)s."), model=model)
