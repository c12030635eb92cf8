"""Entries that fell due and were not written, and that nobody would hold against the writer."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from .books import Books, Placed, Row, is_true_of, right_one, standing
from .deeds import Deed
from .entries import DueRow, Entry


def cut_off(deeds: Iterable[Deed], seat: str) -> Deed | None:
    """The partner's or the instructor's ending of the run, if this seat was still on duty."""
    for deed in deeds:
        if deed.verb == "end" or (deed.verb == "sign-off" and deed.seat == seat):
            return deed if deed.seat not in ("", seat) or deed.act == "end early" else None
    return None


def _was_tried(due: DueRow, entry: Entry, row: Row) -> bool:
    # Remarks hold several entries, so one that is right for another is no try at this.
    tries = (each for each in standing(row, entry.column) if not is_true_of(due, entry.column, each))
    return bool(right_one(entry, row, due.cancelled)) or any(tries)


def _is_entered_already(books: Books, due: DueRow, placed: Placed) -> bool:
    """A signal that was sent over again is one event, and one note that is true of both sendings will do."""
    rows = (books.rows[due.end][number] for other, number in placed if number and other.note)
    is_timed = any(entry.column == "time" and entry.value.accepts.exchange for entry in due.entries)
    return (
        bool(due.note)
        and is_timed
        and any(all(right_one(entry, row) for entry in due.entries) for row in rows)
    )


def owed(
    books: Books, placed: Placed, ended: Deed | None, allowed: float
) -> Iterator[tuple[DueRow, str | None]]:
    """The rows less what is excused. `ended` is from `cut_off`, and `allowed` the seconds in which to write."""

    def may_be_lacking(entry: Entry) -> bool:
        # By the drill's clock: whoever skips ahead has had his chance to write.
        within = allowed if entry.data.within is None else entry.data.within
        return entry.is_doubtful or (ended is not None and ended.time - entry.due.event.time <= within)

    for due, number in placed:
        if number is None and _is_entered_already(books, due, placed):
            continue
        row = books.rows[due.end][number] if number else {}
        if entries := [
            each for each in due.entries if not may_be_lacking(each) or _was_tried(due, each, row)
        ]:
            yield replace(due, entries=entries), number
