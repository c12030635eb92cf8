"""The register, checked against the log. The mark is the share of due entries that are right."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from blockworks.railway.line import Line
from blockworks.railway.register import COLUMNS
from blockworks.railway.words import Text, _, text

from .deeds import Deed
from .entries import Entry, due_entries
from .findings import Finding
from .ledger import Ledger

WHY = _("The register is the only record of the section's state, and the evidence if anything goes wrong.")
INKS = {"blue": _("blue"), "red": _("red")}


@dataclass
class Written:
    deed: Deed
    text: str
    ink: str
    # It replaces a struck entry, and nobody initialled the change.
    uninitialled: bool
    struck: bool = False


Row = dict[str, list[Written]]


class Books:
    """What has been written, by end and row."""

    def __init__(self) -> None:
        self.rows: dict[str, dict[str, Row]] = defaultdict(lambda: defaultdict(lambda: defaultdict(list)))

    def see(self, deed: Deed) -> None:
        if deed.refused or deed.verb not in ("write", "strike"):
            return
        args, row = deed.event.data["args"], self.rows[deed.end][deed.what]
        if deed.verb == "strike":
            standing = [each for each in row[args["column"].lower()] if not each.struck]
            if standing:
                standing[-1].struck = True
            return
        for column in COLUMNS.keys() & args.keys():
            replaces = bool(row[column]) and row[column][-1].struck
            uninitialled = replaces and not args.get("by", "").strip()
            row[column].append(Written(deed, args[column], args.get("ink", "blue").lower(), uninitialled))


def right_one(entry: Entry, row: Row) -> Written | None:
    return next((w for w in row.get(entry.column, []) if not w.struck and entry.accepts(w.text)), None)


def _fault(entry: Entry, row: Row, allowed: float) -> tuple[str, Deed, Text] | None:
    column = Text(COLUMNS[entry.column])
    standing = [each for each in row.get(entry.column, []) if not each.struck]
    written = right_one(entry, row)
    if not standing:
        return "missed", entry.due, text(_("“%(column)s” was left blank."), column=column)
    if written is None:
        wrote = standing[-1]
        return (
            "wrong",
            wrote.deed,
            text(_("Under “%(column)s” you wrote %(text)s."), column=column, text=wrote.text),
        )
    if written.deed.time < entry.knowable:
        return (
            "early",
            written.deed,
            text(_("“%(column)s” was written before it had happened."), column=column),
        )
    if written.ink != entry.ink:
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
    first = written if entry.column == "remarks" and not row[entry.column][0].struck else row[entry.column][0]
    if first.deed.ended - entry.due.ended > allowed:
        template = _("“%(column)s” was written more than %(seconds)s seconds after it fell due.")
        return "late", first.deed, text(template, column=column, seconds=allowed)
    return None


def best_row(entries: list[Entry], rows: Mapping[str, Row], taken: set[str]) -> str | None:
    """The free row that has most of these entries right. Every row has a date and initials, so those count last."""

    def fit(number: str) -> tuple[int, int]:
        right = [entry.column for entry in entries if right_one(entry, rows[number])]
        return sum(2 + 6 * (column == "train") - (column in ("date", "initials")) for column in right), -int(
            number
        )

    free = [number for number in rows if number not in taken and not rows[number].get("note")]
    best = max(free, key=fit, default=None)
    return best if best and fit(best)[0] else None


def _findings(entries: list[Entry], row: Row | None, rule: str, allowed: float) -> tuple[list[Finding], int]:
    seat = entries[0].end.partition(":")[0]

    def finding(
        kind: str, deed: Deed, happened: Text, due: Text, entry: Entry, severity: str = "minor"
    ) -> Finding:
        cited = entry.data.get("rule", rule)
        return Finding(
            seat, "register", kind, severity, cited, deed.time, deed.index, happened, due, Text(WHY)
        )

    if row is None:
        happened = text(_("Your register has no line for train %(train)s."), train=entries[0].working.train)
        due = text(_("%(count)s entries were due, each straight after its signal."), count=len(entries))
        return [finding("missed", entries[0].due, happened, due, entries[0], "major")], 0
    faults = [(entry, fault) for entry in entries if (fault := _fault(entry, row, allowed))]
    found = [
        finding(
            *fault,
            text(_("Due: %(model)s."), model=Text(_("your initials")) if e.column == "initials" else e.model),
            e,
        )
        for e, fault in faults
    ]
    return found, len(entries) - len(faults)


def check(
    line: Line, ledger: Ledger, deeds: Iterable[Deed], rubric: Mapping[str, Any]
) -> tuple[list[Finding], dict[str, list[int]]]:
    """The findings, and for each seat how many entries were right and how many due."""
    books = Books()
    for deed in deeds:
        books.see(deed)
    findings: list[Finding] = []
    tally = {seat: [0, 0] for seat in line.stations}
    taken: dict[str, set[str]] = defaultdict(set)
    for working in ledger.plan.workings:
        by_end: dict[str, list[Entry]] = defaultdict(list)
        for entry in due_entries(line, ledger, working):
            by_end[entry.end].append(entry)
        for end, entries in by_end.items():
            number = best_row(entries, books.rows[end], taken[end])
            taken[end].add(number or "")
            row = books.rows[end][number] if number else None
            found, right = _findings(
                entries, row, ledger.plan.conduct["rules"]["register"], rubric["seconds"]["to_enter"]
            )
            findings += found
            tally[line.ends[end].seat][0] += right
            tally[line.ends[end].seat][1] += len(entries)
    return findings, tally
