from blockworks.register import book
from tests.blockworks.register.conftest import BOOK

COLUMNS = BOOK["columns"] | BOOK["note_columns"]


def lines(desk):
    return book.of(desk.run, "X").registers[0].lines


def texts(line):
    return [writing.text for cell in line.cells for writing in cell.writings]


def test_each_correction_stands_above_what_it_corrects(desk):
    desk.write(1, pn="74")
    for number in ["48", "47"]:
        desk.strike(1, "pn")
        desk.write(1, pn=number, by="MN")
    cell = next(cell for cell in lines(desk)[0].cells if cell.writings)
    assert [(w.text, w.struck, w.initials) for w in cell.writings] == [
        ("47", False, "MN"),
        ("48", True, "MN"),
        ("74", True, ""),
    ]


def test_remarks_keep_their_order_around_a_correction(desk):
    desk.write(1, remarks="first")
    desk.write(1, remarks="wrong")
    desk.strike(1, "remarks")
    desk.write(1, remarks="right", by="MN")
    desk.write(1, remarks="last", by="MN")
    assert texts(lines(desk)[0]) == ["first", "right", "wrong", "last"]


def test_a_signed_rule_is_ruled_below_its_signature_in_its_own_ink(desk):
    desk.write(1, note="line", time="10:05", initials="MN", ink="red")
    note, rule = lines(desk)
    assert (note.kind, texts(note)) == ("note", ["10:05", "MN"])
    assert (rule.kind, rule.red) == ("rule", True)


def test_a_struck_rule_is_named_and_not_ruled(desk):
    desk.write(1, note="line")
    desk.strike(1, "note")
    (line,) = lines(desk)
    assert (line.kind, texts(line)) == ("note", ["Line ruled across the page"])


def test_every_column_is_printed_once_even_when_one_row_holds_them_all(desk):
    cells = {column: f"in {column}" for column in COLUMNS if column != "note"}
    desk.write(1, note="refused", **cells)
    train, note = lines(desk)
    assert sorted(texts(train) + texts(note)) == sorted([*cells.values(), "Line clear refused"])
    assert sum(cell.span for cell in train.cells) == sum(cell.span for cell in note.cells)
