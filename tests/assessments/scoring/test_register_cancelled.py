"""A line clear that is cancelled and taken again may be written on two lines, or on one."""

import pytest

from assessments.content.formats.tables import TableEntry
from assessments.scoring import register, values
from assessments.scoring.deeds import Deed
from assessments.scoring.entries import DueRow, Entry
from blockworks.railway import setup
from blockworks.railway.events import Event
from tests.drills import snapshot

LINE = setup.start(snapshot("neale-ball/send-train")["layout"])
TRAIN, END, TEN = next(iter(LINE.trains.values())), "X:Y", 36000
RULED = TableEntry(due="1")


def deed(second, kind="bell", what="1", **data):
    event = Event(time=TEN + second, seat="X", end=END, kind=kind, what=what, data={"held": False, **data})
    return Deed(event, second, second, second)


def write(second, row, **cells):
    return deed(second, "write", str(row), args=cells)


def strike(second, *columns):
    return [deed(second, "strike", "1", args={"column": column}) for column in columns]


def due_row(second, pn, cancelled):
    asked, after = deed(second), deed(second + 20)
    cells = {"train": values.of_train("train", TRAIN), "pn": values.private_number(pn)}
    entries = [Entry(column, value, asked, RULED, "blue") for column, value in cells.items()]
    entries.append(Entry("asked", values.time([asked]), asked, RULED, "blue", asked.time))
    if cancelled:
        entries.append(
            Entry(
                "remarks",
                values.reason("Cancelled"),
                after,
                TableEntry(due="7b", since="3"),
                "blue",
                after.time,
            )
        )
    else:
        entries.append(Entry("entered", values.time([after]), after, RULED, "blue", after.time))
    row = DueRow(END, train=TRAIN.id, entries=entries)
    row.cancelled = cancelled
    return row


def kinds(deeds, again=610):
    books = register.Books(LINE)
    for each in deeds:
        books.see(each)
    rows = [due_row(10, "45", True), due_row(again, "71", False)]
    return [
        finding.kind
        for finding, _ in register.marked(LINE, books, register.place(books, rows), "GR 14.07", 180)
    ]


FIRST = [write(12, 1, train=TRAIN.id, asked="10:01", pn="45"), write(32, 1, remarks="Cancelled")]
STRUCK = [*FIRST, *strike(611, "asked", "pn")]
SECOND = {"asked": "10:11", "pn": "71", "entered": "10:11"}


def test_on_two_lines():
    assert kinds([*FIRST, write(632, 2, train=TRAIN.id, **SECOND)]) == []
    assert kinds([*FIRST, *strike(33, "train", "asked", "pn"), write(632, 2, train=TRAIN.id, **SECOND)]) == []


@pytest.mark.parametrize("initials", [{}, {"by": "AK"}])
def test_on_one_line_struck_and_rewritten(initials):
    assert kinds([*STRUCK, write(632, 1, **SECOND, **initials)]) == []


def test_a_time_that_is_true_of_both_may_stand():
    assert kinds([*FIRST, *strike(41, "pn"), write(57, 1, pn="71", entered="10:01")], again=35) == []


def test_a_shared_line_hides_no_fault():
    assert kinds([*FIRST, write(632, 1, entered="10:11")]) == ["wrong", "wrong"]
    assert kinds([*STRUCK, write(800, 1, **SECOND)]) == ["late", "late"]
    assert kinds(
        [write(12, 1, train=TRAIN.id, asked="10:01", pn="46"), *STRUCK[1:], write(632, 1, **SECOND, by="AK")]
    ) == ["wrong"]


def test_the_cancelled_line_is_not_taken_for_a_second_that_was_never_written():
    assert kinds(FIRST) == ["missed"]
