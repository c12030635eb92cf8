"""The register, checked against the log. The mark is the share of due entries that are right."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from blockworks.railway.line import Line
from blockworks.railway.words import Text, _, text

from .books import Books
from .deeds import Deed
from .entries import DueRow, Entry, due_rows
from .findings import Finding
from .miswriting import Fault, Reader
from .progress import Progress
from .values import PARTICULARS

WHY_NO_LINE = _(
    "The register is the only record of the section's state, and the evidence if anything goes wrong."
)
WHY_NO_NOTE = _(
    "Whoever takes over learns of this only from the register, and will work as if it had not happened."
)


@dataclass(frozen=True, slots=True)
class Tally:
    # How many entries were right, and how many due.
    entries: tuple[int, int]
    # Of the times, private numbers and tokens: how many were true, however they were written, and how many due.
    particulars: tuple[int, int]


def _particulars(entries: Iterable[Entry]) -> int:
    return sum(entry.value.accepts.matter in PARTICULARS for entry in entries)


def _lacking(line: Line, due: DueRow) -> Fault:
    """A whole row that is not there. `count` tells a waiver how many entries to give back."""
    first, count = due.entries[0], len(due.entries)
    if not due.note:
        happened = text(_("Your register has no line for train %(train)s."), train=due.train)
        right = text(_("%(count)s entries were due, each straight after its signal."), count=count)
        return Fault("missed", first.due, happened, right, Text(WHY_NO_LINE))
    note = Text(line.book["notes"][due.note])
    models = ", ".join(entry.value.model for entry in due.entries if entry.column in ("time", "detail"))
    happened = text(_("Your register lacks the entry “%(note)s”."), note=note)
    right = text(_("Due: %(model)s."), model=models or note, count=count)
    return Fault("missed", first.due, happened, right, Text(WHY_NO_NOTE))


def _placed(books: Books, rows: list[DueRow]) -> list[str | None]:
    """Each due row's line. Notes with their times choose first, so one that is left out takes no other's line."""
    taken: set[str] = set()
    numbers: list[str | None] = [None] * len(rows)
    for place, due in sorted(
        enumerate(rows), key=lambda each: bool(each[1].note) and not books.has_its_time(each[1])
    ):
        number = numbers[place] = books.find(due, taken)
        taken.add(number or "")
    return numbers


def marked(
    line: Line, books: Books, rows: list[DueRow], rule: str, allowed: float
) -> Iterator[tuple[Finding, int]]:
    """One end's findings, each with the number of entries that it costs."""

    def finding(due: DueRow, fault: Fault, cost: list[Entry], severity: str) -> tuple[Finding, int]:
        seat, cited, deed = line.ends[due.end].seat, cost[0].data.get("rule", rule), fault.deed
        said = fault.happened, fault.due, fault.why
        untrue = _particulars(cost) if fault.is_untrue else 0
        return Finding(
            seat, "register", fault.kind, severity, cited, deed.time, deed.index, *said, particulars=untrue
        ), len(cost)

    placed = list(zip(rows, _placed(books, rows), strict=True))
    sharers = defaultdict(list)
    for due, number in placed:
        sharers[number].append(due)
    for due, number in placed:
        if number is None:
            yield finding(due, _lacking(line, due), due.entries, "major")
            continue
        reader = Reader(line, due, books.rows[due.end][number], sharers[number], rule, allowed)
        for entry in due.entries:
            if fault := reader.fault(entry):
                yield finding(due, fault, [entry], "minor")


def check(
    line: Line, progress: Progress, deeds: Iterable[Deed], rubric: Mapping[str, Any]
) -> tuple[list[Finding], dict[str, Tally]]:
    """The findings, and each seat's tally. `line` is as it began."""
    books = Books(line)
    for deed in deeds:
        books.see(deed)
    rule, allowed = progress.plan.conduct["rules"]["register"], rubric["seconds"]["to_enter"]
    findings, tallies = list[Finding](), {}
    for seat in line.stations:
        registers = [list(due_rows(line, progress, end.id)) for end in line.ends_at(seat)]
        found = [each for rows in registers for each in marked(line, books, rows, rule, allowed)]
        due = [entry for rows in registers for row in rows for entry in row.entries]
        lost, untrue = sum(cost for _finding, cost in found), sum(each.particulars for each, _cost in found)
        findings += [each for each, _cost in found]
        tallies[seat] = Tally((len(due) - lost, len(due)), (_particulars(due) - untrue, _particulars(due)))
    return findings, tallies
