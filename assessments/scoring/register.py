"""The register, checked against the log. The mark is the share of due entries that are right."""

from collections.abc import Iterable, Mapping
from typing import Any

from blockworks.railway import register
from blockworks.railway.line import Line
from blockworks.railway.words import Text, _, text

from .books import Books, Row, right_one, standing
from .deeds import Deed
from .entries import DueRow, Entry, due_rows
from .findings import Finding
from .progress import Progress

WHY = _("The register is the only record of the section's state, and the evidence if anything goes wrong.")
INKS = {"blue": _("blue"), "red": _("red")}

Fault = tuple[str, Deed, Text]


def _fault(entry: Entry, column: Text, row: Row, allowed: float) -> Fault | None:
    mine = [each for each in standing(row, entry.column) if each.deed]
    written = right_one(entry, row)
    if written is None and mine and mine[-1].deed:
        return (
            "wrong",
            mine[-1].deed,
            text(_("Under “%(column)s” you wrote %(text)s."), column=column, text=mine[-1].text),
        )
    if written is None:
        return "missed", entry.due, text(_("“%(column)s” was not written."), column=column)
    if written.deed is None:
        return None
    if written.deed.time < entry.knowable:
        return (
            "early",
            written.deed,
            text(_("“%(column)s” was written before it had happened."), column=column),
        )
    if entry.ink not in ("any", written.ink):
        template = _("“%(column)s” is in %(ink)s ink, and belongs in %(right)s.")
        return (
            "ink",
            written.deed,
            text(template, column=column, ink=Text(INKS[written.ink]), right=Text(INKS[entry.ink])),
        )
    if written.uninitialled:
        return (
            "correction",
            written.deed,
            text(_("The correction under “%(column)s” is not initialled."), column=column),
        )
    # A correction does not make an entry late.
    first = next((each.deed for each in row[entry.column] if each.struck and each.deed), written.deed)
    allowed = entry.data.get("within", allowed)
    if min(first.ended, written.deed.ended) - entry.due.ended > allowed:
        template = _("“%(column)s” was written more than %(seconds)s seconds after it fell due.")
        return "late", first, text(template, column=column, seconds=allowed)
    return None


def _findings(line: Line, due: DueRow, row: Row | None, rule: str, allowed: float) -> list[Finding]:
    seat, first = line.ends[due.end].seat, due.entries[0]

    def finding(
        kind: str, deed: Deed, happened: Text, right: Text, entry: Entry, severity: str = "minor"
    ) -> Finding:
        cited = entry.data.get("rule", rule)
        return Finding(
            seat, "register", kind, severity, cited, deed.time, deed.index, happened, right, Text(WHY)
        )

    if row is None and due.note:
        happened = text(
            _("Your register lacks the entry “%(note)s”."), note=Text(line.book["notes"][due.note])
        )
        models = ", ".join(entry.value[0] for entry in due.entries if entry.column in ("time", "detail"))
        right = text(_("Due: %(model)s."), model=models or Text(line.book["notes"][due.note]))
        return [finding("missed", first.due, happened, right, first, "major")]
    if row is None:
        happened = text(_("Your register has no line for train %(train)s."), train=due.train)
        right = text(_("%(count)s entries were due, each straight after its signal."), count=len(due.entries))
        return [finding("missed", first.due, happened, right, first, "major")]
    found = []
    for entry in due.entries:
        if fault := _fault(entry, Text(register.columns(line)[entry.column]), row, allowed):
            model = {"initials": Text(_("your initials")), "note": Text(line.book["notes"].get(due.note, ""))}
            right = text(_("Due: %(model)s."), model=model.get(entry.column, entry.value[0]))
            found.append(finding(*fault, right, entry))
    return found


def check(
    line: Line, progress: Progress, deeds: Iterable[Deed], rubric: Mapping[str, Any]
) -> tuple[list[Finding], dict[str, list[int]]]:
    """The findings, and for each seat how many entries were right and how many due. `line` is as it began."""
    books, findings = Books(line), []
    for deed in deeds:
        books.see(deed)
    tally = {seat: [0, 0] for seat in line.stations}
    rule, allowed = progress.plan.conduct["rules"]["register"], rubric["seconds"]["to_enter"]
    for end in line.ends.values():
        taken: set[str] = set()
        for due in due_rows(line, progress, end.id):
            number = books.find(due, taken)
            taken.add(number or "")
            found = _findings(line, due, books.rows[end.id][number] if number else None, rule, allowed)
            findings += found
            tally[end.seat][0] += len(due.entries) - len(found) if number else 0
            tally[end.seat][1] += len(due.entries)
    return findings, tally
