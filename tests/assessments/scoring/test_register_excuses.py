"""Which note answers for a signal that was sent more than once."""

import pytest

from assessments.scoring import excuses, register, values
from assessments.scoring.entries import DueRow, Entry
from tests.assessments.scoring.test_register_cancelled import END, LINE, RULED, deed, write

NOTE = "obstruction-danger"


def due_note(*seconds):
    deeds = [deed(second) for second in seconds]
    cells = {"note": values.one_of(NOTE), "time": values.time(deeds)}
    entries = [
        Entry(column, value, deeds[-1], RULED, "any", deeds[0].time) for column, value in cells.items()
    ]
    return DueRow(END, note=NOTE, entries=entries)


@pytest.mark.parametrize(("again", "found"), [((20, 40), []), ((300, 320), ["missed"])])
def test_one_note_serves_two_sendings_only_if_it_is_true_of_both(again, found):
    books = register.Books(LINE)
    books.see(write(45, 1, note=NOTE, time="10:01"))
    placed = register.place(books, [due_note(10, 30), due_note(*again)])
    owed = list(excuses.owed(books, placed, None, 180))
    assert [each.kind for each, _cost in register.marked(LINE, books, owed, "GR 14.07", 180)] == found


@pytest.mark.parametrize(("written", "found"), [((5, 45), []), ((5,), ["early", "early"])])
def test_of_two_notes_that_fit_the_one_written_afterwards_is_marked(written, found):
    books = register.Books(LINE)
    for row, second in enumerate(written, 1):
        books.see(write(second, row, note=NOTE, time="10:01"))
    placed = register.place(books, [due_note(10, 30)])
    assert [each.kind for each, _cost in register.marked(LINE, books, placed, "GR 14.07", 180)] == found
