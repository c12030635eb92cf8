"""What has been written in the registers, and which row holds what was due."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice

from blockworks.railway.line import Line
from blockworks.railway.reading import spelling, times, trains
from blockworks.railway.words import tidy

from . import customs
from .deeds import Deed
from .entries import DueRow, Entry
from .values import PARTICULARS

# Of the free rows with neither the train's number nor one of its times, only the first so many are tried.
MOST_GUESSES = 8


@dataclass(eq=False)
class Written:
    # None for what was there when the drill began.
    deed: Deed | None
    text: str
    ink: str
    # It replaces a struck entry, and nobody initialled the change.
    uninitialled: bool = False
    struck: bool = False


Row = dict[str, list[Written]]
# Each due row, with the number of the line on which it was found.
Placed = list[tuple[DueRow, str | None]]


def standing(row: Row, column: str) -> list[Written]:
    return [each for each in row.get(column, []) if not each.struck]


def texts(row: Row, column: str) -> list[str]:
    return [each.text for each in standing(row, column)]


def counted(row: Row, column: str, cancelled: bool) -> list[Written]:
    """What was written for a line clear that was then cancelled may be struck through to make room."""
    return row.get(column, []) if cancelled else standing(row, column)


def right_one(entry: Entry, row: Row, cancelled: bool = False) -> Written | None:
    if not row.get(entry.column):
        return None
    found = [each for each in counted(row, entry.column, cancelled) if entry.value.accepts(each.text)]
    timely = [each for each in found if each.deed and each.deed.time >= entry.knowable]
    # An earlier remark is about something else.
    return next(iter(timely if timely or entry.data.since else found), None)


def is_true_of(due: DueRow, column: str, written: Written) -> bool:
    return any(entry.column == column and entry.value.accepts(written.text) for entry in due.entries)


def train_numbers(typed: str) -> set[str]:
    """The trains that a cell may name."""
    return {
        tidy(typed),
        re.sub(r"\D", "", tidy(typed)),
        *trains.read(typed).numbers,
        *map(tidy, typed.split()),
    }


def _notes(due: DueRow) -> list[str]:
    return list(map(tidy, customs.alike(due.note))) if due.note else []


def _carries_on(row: Row, cancelled: DueRow, due: DueRow) -> bool:
    """Whether a cancelled line clear's row has been written in for the next one."""
    began = min((entry.knowable for entry in due.entries if entry.knowable), default=0.0)
    return any(
        each.deed and each.deed.time >= began and not is_true_of(cancelled, entry.column, each)
        for entry in due.entries
        if entry.value.accepts.matter in PARTICULARS
        for each in row.get(entry.column, [])
    )


@dataclass
class Index:
    """One register's rows by what has ever been written in them, struck or not."""

    trains: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    times: dict[tuple[str, int], set[str]] = field(default_factory=lambda: defaultdict(set))
    notes: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    # Those in which no note or known train stands now.
    nameless: set[str] = field(default_factory=set)
    # The latest cancelled line clear that `find` placed on each row.
    cancelled: dict[str, DueRow] = field(default_factory=dict)


class Books:
    def __init__(self, line: Line) -> None:
        self.rows: dict[str, dict[str, Row]] = defaultdict(dict)
        self.strikes = 0
        # How many times anything has been written or struck.
        self.changes = 0
        self._indexes: dict[str, Index] = defaultdict(Index)
        self._trains = set(line.trains)
        for row in line.rows.values():
            for column, text, ink, _initials, struck in row.entries:
                self._enter(row.end, str(row.number), column, Written(None, text, ink, struck=struck))

    def _row(self, end: str, number: str) -> Row:
        return self.rows[end].setdefault(number, defaultdict(list))

    def _enter(self, end: str, number: str, column: str, written: Written) -> None:
        self._row(end, number)[column].append(written)
        index = self._indexes[end]
        if column == "train":
            for train in train_numbers(written.text):
                index.trains[train].add(number)
        elif column == "note":
            index.notes[tidy(written.text)].add(number)
        elif column not in ("remarks", "detail"):
            for minute in times.read(written.text).minutes:
                index.times[column, minute].add(number)
        self._sort(end, number)

    def _sort(self, end: str, number: str) -> None:
        self.changes += 1
        row, nameless = self.rows[end][number], self._indexes[end].nameless
        named = texts(row, "note") or any(train_numbers(each) & self._trains for each in texts(row, "train"))
        (nameless.discard if named else nameless.add)(number)

    def _spelt_out(self, end: str, number: str, column: str, typed: str) -> str:
        """A ditto mark stands for what is on the line above."""
        if not spelling.is_ditto(typed):
            return typed
        return next(reversed(texts(self.rows[end].get(str(int(number) - 1), {}), column)), typed)

    def see(self, deed: Deed) -> None:
        if deed.verb == "cue" and "row" in deed.event.data["facts"]:
            self._enter(deed.end, str(deed.event.data["facts"]["row"]), "note", Written(None, "staff", "red"))
        if deed.refused or deed.event.kind not in ("write", "strike"):
            return
        args, number = deed.event.data["args"], deed.event.what
        row = self._row(deed.end, number)
        if deed.verb == "strike":
            for last in standing(row, args["column"].lower())[-1:]:
                last.struck = True
                self.strikes += 1
            self._sort(deed.end, number)
            return
        for column in args.keys() - {"ink", "by"}:
            replaces = bool(row[column]) and row[column][-1].struck
            uninitialled = replaces and not args.get("by", "").strip()
            typed = (
                args[column]
                if column == "initials"
                else self._spelt_out(deed.end, number, column, args[column])
            )
            self._enter(
                deed.end, number, column, Written(deed, typed, args.get("ink", "blue").lower(), uninitialled)
            )

    def _named(self, due: DueRow) -> set[str]:
        rows = self.rows[due.end]
        return {
            number
            for number in self._indexes[due.end].trains.get(due.train, ())
            if any(
                due.train in train_numbers(each.text)
                for each in counted(rows[number], "train", due.cancelled)
            )
        }

    def timed(self, due: DueRow) -> set[str]:
        """The rows in which one of its times has been written."""
        index = self._indexes[due.end].times
        return {
            number
            for entry in due.entries
            if (exchange := entry.value.accepts.exchange)
            for minute in exchange.minutes()
            for number in index.get((entry.column, minute), ())
        }

    def _free(self, due: DueRow, numbers: Iterable[str], taken: set[str]) -> Iterable[str]:
        rows, notes = self.rows[due.end], [[note] for note in _notes(due)] or [[]]
        return (n for n in numbers if n not in taken and list(map(tidy, texts(rows[n], "note"))) in notes)

    def has_its_time(self, due: DueRow) -> bool:
        return any(self._free(due, self.timed(due), set()))

    def _candidates(self, due: DueRow, named: set[str], taken: set[str]) -> set[str]:
        rows, index = self.rows[due.end], self._indexes[due.end]
        pools = [index.notes[note] for note in _notes(due)] or [index.nameless]
        unclaimed = {number for pool in pools for number in pool - taken}
        guesses = islice(self._free(due, sorted(unclaimed, key=int), taken), MOST_GUESSES)
        free = {*self._free(due, named | self.timed(due), taken), *guesses}
        if latest := max(named & taken, key=int, default=None):
            # A working that takes a train over part way carries on in that train's latest line.
            takes_over = all(entry.column != "train" for entry in due.entries)
            before = index.cancelled.get(latest)
            if takes_over or (before and _carries_on(rows[latest], before, due)):
                free.add(latest)
        # An earlier train's line, written before the drill began, is nobody's to fill.
        return {
            n for n in free if all(each.deed or each.text == due.train for each in standing(rows[n], "train"))
        }

    def find(self, due: DueRow, taken: set[str]) -> str | None:
        """The free row that has most of what was due. Every row has a date and initials, so those count least."""
        rows, named = self.rows[due.end], self._named(due) if due.train else set()
        has_train = any(entry.column == "train" for entry in due.entries)

        def fit(number: str) -> tuple[int, bool, bool, int]:
            found = ((entry, right_one(entry, rows[number], due.cancelled)) for entry in due.entries)
            right = [(entry, written.deed) for entry, written in found if written]
            points = 8 * (number in named) + 2 * (not texts(rows[number], "train") and not due.note)
            points += sum(2 - (entry.column in ("date", "initials")) for entry, _deed in right)
            # Of two notes that fit, one that was written beforehand is about something earlier.
            is_earlier = bool(due.note) and any(deed and deed.time < entry.knowable for entry, deed in right)
            return points, not is_earlier, number not in taken or not has_train, -int(number)

        fits = {number: fit(number) for number in self._candidates(due, named, taken)}
        best = max(fits, key=fits.__getitem__, default=None)
        if best is None or fits[best][0] <= 1:
            return None
        if due.cancelled and (has_train or best not in self._indexes[due.end].cancelled):
            self._indexes[due.end].cancelled[best] = due
        return best
