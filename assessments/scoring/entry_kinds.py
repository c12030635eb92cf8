"""The kinds of entry that a trainee learns one by one, and how many of each have been right in a row."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from .books import Row, is_true_of, right_one
from .entries import DueRow, Entry

RED_INK = "red-ink"
CORRECTION = "correction"
# The kinds that are no column of a train's line, apart from each note and its particulars.
NOT_COLUMNS = ("time", "balance", "ticket", "reason", RED_INK, CORRECTION)


class Streak(NamedTuple):
    # Of those written, how many were right at the first try since the last that was not.
    in_a_row: int = 0
    written: int = 0

    def then(self, later: "Streak") -> "Streak":
        unbroken = later.in_a_row == later.written
        return Streak(later.in_a_row + self.in_a_row * unbroken, self.written + later.written)


def kind_of(due: DueRow, entry: Entry) -> str:
    """Its column, except where that holds things of several kinds."""
    if entry.column in ("note", "detail"):
        return f"{entry.column} {due.note}"
    if entry.column == "remarks":
        return entry.value.accepts.matter or "reason"
    return entry.column


def _tries(due: DueRow, row: Row) -> Iterator[tuple[int, str, bool]]:
    """For each entry that has been tried: when, its kind, and whether the first try was true."""
    # A line may be shared with a line clear that was cancelled, whose entries are no tries at these.
    began = min(entry.knowable or entry.due.time for entry in due.entries)
    inks = []
    for entry in due.entries:
        right = right_one(entry, row, due.cancelled)
        tries = (
            each
            for each in row.get(entry.column, [])
            if each is right
            or (each.deed and each.deed.time >= began and not is_true_of(due, entry.column, each))
        )
        if (first := next(tries, None)) and first.deed:
            yield first.deed.index, kind_of(due, entry), first is right
            inks += [(first.deed.index, first.ink == "red")] * (entry.ink == "red")
    if inks:
        yield max(inks)[0], RED_INK, all(is_red for _index, is_red in inks)


def streaks(lines: Iterable[tuple[DueRow, Row]]) -> dict[str, Streak]:
    """By kind, from each due row and what stands on its line."""
    tries = sorted(each for due, row in lines for each in _tries(due, row))
    return joined({kind: Streak(int(right), 1)} for _index, kind, right in tries)


def joined(in_order: Iterable[Mapping[str, tuple[int, int]]]) -> dict[str, Streak]:
    """The streaks of several runs as one, the earliest first."""
    found: dict[str, Streak] = {}
    for later in in_order:
        for kind, streak in later.items():
            found[kind] = found.get(kind, Streak()).then(Streak(*streak))
    return found
