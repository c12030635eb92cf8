"""The next entry that this seat's register lacks."""

from collections.abc import Iterable

from assessments.scoring.books import Row, right_one, standing
from assessments.scoring.entries import DueRow, Reckoning
from assessments.scoring.steps import Working
from blockworks.railway.words import _, text

from .intent import Intent, act_at
from .mind import Mind

# After this many tries at one cell, it is left as it stands.
MOST_TRIES = 3


def _next_entry(due: DueRow, number: str, row: Row, initials: str) -> Intent | None:
    lacking = [
        e
        for e in due.entries
        if not right_one(e, row, due.cancelled)
        and len(row.get(e.column, [])) < MOST_TRIES + (e.column == "remarks")
    ]
    if not lacking:
        return None
    for entry in lacking:
        if entry.column != "remarks" and standing(row, entry.column):
            reason = text(
                _("An entry in your register is wrong. Strike it through, so that it stays legible.")
            )
            return Intent(act_at(due.end, "strike", number, column=entry.column), None, reason)
    ink = lacking[0].ink
    cells = {entry.column: entry.value[0] for entry in reversed(lacking) if entry.ink == ink}
    cells = {
        column: cells[column]
        for column in dict.fromkeys(entry.column for entry in lacking)
        if column in cells
    }
    cells |= {"ink": "red"} if ink == "red" else {}
    cells |= {"by": initials} if any(each.struck for column in cells for each in row.get(column, [])) else {}
    words = _("Write up your register, in red.") if ink == "red" else _("Write up your register.")
    return Intent(act_at(due.end, "write", number, **cells), None, text(words))


class Clerk:
    """Keeps one register up. A working that is written up is not looked at again until something in it changes."""

    def __init__(self, mind: Mind, end: str) -> None:
        self.mind, self.end = mind, end
        self.written_up: dict[Working, tuple[tuple[int, int], set[str]]] = {}

    def _first_lacking(self, due_rows: Iterable[DueRow], taken: set[str]) -> Intent | None:
        books = self.mind.books
        rows = books.rows[self.end]
        for due in due_rows:
            number = books.find(due, taken) or str(1 + max(map(int, rows), default=0))
            taken.add(number)
            if intent := _next_entry(due, number, rows.get(number, {}), self.mind.line.book.initials):
                return intent
        return None

    def next_entry(self) -> Intent | None:
        mind, taken = self.mind, set[str]()
        for working in mind.plan.on[mind.plan.section_of[self.end]]:
            state = mind.ledger.revisions[working], mind.books.strikes
            if not state[0]:
                continue
            if self.written_up.get(working, (None,))[0] != state:
                before = set(taken)
                if intent := self._first_lacking(
                    Reckoning(mind.line, mind.progress, working, self.end).rows(), taken
                ):
                    return intent
                self.written_up[working] = state, taken - before
            taken |= self.written_up[working][1]
        return None
