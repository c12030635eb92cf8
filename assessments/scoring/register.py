"""The register, checked against the log. The mark is the share of entries that are right, of those due or false."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from assessments.content.formats.results import Rubric
from blockworks.railway.line import Line
from blockworks.railway.words import Text, _, text

from .books import Books, Placed, Row
from .deeds import Deed
from .entered_first import LineClear, Made, line_clears, overtaken
from .entries import DueRow, Entry, due_rows
from .entry_kinds import Streak, streaks
from .evidence import Evidence
from .excuses import cut_off, owed
from .findings import Finding
from .inventions import inventions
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
    # How many entries were right, and how many due. A false one that was not due counts as one more that was.
    entries: tuple[int, int]
    # Of the times, private numbers and tokens: how many were true, however they were written, and how many due.
    particulars: tuple[int, int]
    streaks: dict[str, Streak] = field(default_factory=dict)


def _particulars(entries: Iterable[Entry]) -> int:
    return sum(entry.value.accepts.matter in PARTICULARS for entry in entries)


def _lacking(line: Line, due: DueRow) -> Fault:
    """A whole row that is not there. `count` tells a waiver how many entries to give back."""
    first, count = due.entries[0], len(due.entries)
    if not due.note:
        happened = text(_("Your register has no line for train %(train)s."), train=due.train)
        right = text(_("%(count)s entries were due, each straight after its signal."), count=count)
        return Fault("missed", first.due, happened, right, Text(WHY_NO_LINE))
    note = Text(line.book.notes[due.note])
    models = ", ".join(entry.value.model for entry in due.entries if entry.column in ("time", "detail"))
    happened = text(_("Your register lacks the entry “%(note)s”."), note=note)
    right = text(_("Due: %(model)s."), model=models or note, count=count)
    return Fault("missed", first.due, happened, right, Text(WHY_NO_NOTE))


def place(books: Books, rows: list[DueRow]) -> Placed:
    """Each due row's line. Notes with their times choose first, so one that is left out takes no other's line."""
    taken: set[str] = set()
    numbers: list[str | None] = [None] * len(rows)
    for at, due in sorted(
        enumerate(rows), key=lambda each: bool(each[1].note) and not books.has_its_time(each[1])
    ):
        number = numbers[at] = books.find(due, taken)
        taken.add(number or "")
    return list(zip(rows, numbers, strict=True))


def _sharers(placed: Placed) -> dict[str | None, list[DueRow]]:
    sharers = defaultdict(list)
    for due, number in placed:
        sharers[number].append(due)
    return sharers


def marked(
    line: Line,
    books: Books,
    placed: Placed,
    rule: str,
    allowed: float,
    asked: Sequence[tuple[Deed, LineClear]] = (),
) -> Iterator[tuple[Finding, int]]:
    """One end's findings, each with the number of entries that it costs. `asked` are its line clears."""

    def finding(due: DueRow, fault: Fault, cost: list[Entry], severity: str) -> tuple[Finding, int]:
        seat, cited, deed = line.ends[due.end].seat, cost[0].data.rule or rule, fault.deed
        said = fault.happened, fault.due, fault.why
        untrue = _particulars(cost) if fault.is_untrue else 0
        return Finding(
            seat, "register", fault.kind, severity, cited, deed.time, deed.index, *said, particulars=untrue
        ), len(cost)

    sharers, made, late = _sharers(placed), list[Made](), dict[int, tuple[Made, Fault]]()
    for due, number in placed:
        if number is None:
            yield finding(due, _lacking(line, due), due.entries, "major")
            continue
        reader = Reader(line, due, books.rows[due.end][number], sharers[number], rule, allowed)
        for entry in due.entries:
            fault = reader.fault(entry)
            if fault and fault.kind != "late":
                yield finding(due, fault, [entry], "minor")
            elif deed := reader.first_written(entry):
                made.append(Made(due, entry, deed))
                late |= {id(entry): (made[-1], fault)} if fault else {}
    for each in overtaken(line, asked, made):
        # It stands for the lateness of those entries too, and costs no less than that would have.
        cost = max(1, sum(late.pop(id(one.entry), None) is not None for one in each.put_off))
        fault = replace(
            each.fault, due=Text(each.fault.due.template, {**each.fault.due.params, "count": cost})
        )
        found, _one = finding(each.put_off[0].due, fault, [each.put_off[0].entry], "minor")
        yield replace(found, rule=each.rule), cost
    for one, fault in late.values():
        yield finding(one.due, fault, [one.entry], "minor")


def _invented(
    line: Line, books: Books, end: str, placed: Placed, evidence: Evidence, rule: str
) -> Iterator[tuple[Finding, int]]:
    """The same for what is false and was not due."""
    sharers, seat = _sharers(placed), line.ends[end].seat
    # A due entry under the wrong heading is one mistake, and has been marked as lacking.
    misnamed = {number for due in sharers[None] for number in books.timed(due)}
    for number, row in books.rows[end].items():
        if number in misnamed and not sharers[number]:
            continue
        for fault, severity, cost, untrue in inventions(line, row, sharers[number], evidence):
            told = fault.deed.time, fault.deed.index, fault.happened, fault.due, fault.why
            yield Finding(seat, "register", fault.kind, severity, rule, *told, particulars=untrue), cost


def _costs(found: Sequence[tuple[Finding, int]]) -> tuple[int, int]:
    """In entries, and in particulars."""
    return sum(cost for _finding, cost in found), sum(each.particulars for each, _cost in found)


def check(
    line: Line, progress: Progress, deeds: Sequence[Deed], rubric: Rubric
) -> tuple[list[Finding], dict[str, Tally]]:
    """The findings, and each seat's tally. `line` is as it began."""
    books = Books(line)
    for deed in deeds:
        books.see(deed)
    rule, allowed = progress.plan.conduct.rules["register"], rubric.seconds.to_enter
    findings, tallies = list[Finding](), {}
    evidence = {id: Evidence(line, section, deeds) for id, section in line.sections.items()}
    for seat in line.stations:
        due, amiss, invented = list[Entry](), list[tuple[Finding, int]](), list[tuple[Finding, int]]()
        lines = list[tuple[DueRow, Row]]()
        for end in line.ends_at(seat):
            placed = place(books, list(due_rows(line, progress, end.id)))
            to_mark = list(owed(books, placed, cut_off(deeds, seat), allowed))
            due += [entry for row, _number in to_mark for entry in row.entries]
            amiss += marked(line, books, to_mark, rule, allowed, line_clears(progress.ledger, end.id))
            lines += [(row, books.rows[end.id][number]) for row, number in placed if number]
            invented += _invented(line, books, end.id, placed, evidence[end.section], rule)
        findings += [each for each, _cost in amiss + invented]
        (lost, untrue), (surplus, made_up), particulars = _costs(amiss), _costs(invented), _particulars(due)
        tallies[seat] = Tally(
            (len(due) - lost, len(due) + surplus),
            (particulars - untrue, particulars + made_up),
            streaks(lines),
        )
    return findings, tallies
