"""How a row's entries fall on the ruled page."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.utils.translation import gettext

from blockworks.models import RegisterEntry
from blockworks.railway.desk_words import DeskWords
from blockworks_utils.text import one_line

# More writing than this in one cell might not fit a page, so its line may run on to the next.
SHORT_CELL = 120


@dataclass(frozen=True)
class Writing:
    text: str
    red: bool
    struck: bool
    initials: str


@dataclass(frozen=True)
class Cell:
    span: int
    writings: list[Writing]


@dataclass(frozen=True)
class PrintedLine:
    """`kind` is train, note or rule. A rule has no cells, and is red or not as a whole."""

    kind: str
    number: int
    cells: list[Cell]
    red: bool = False
    long: bool = False
    by_staff: bool = False


def _note_spans(columns: int) -> dict[str, int]:
    """A note runs across the page: its time, its kind, then particulars as far as the initials."""
    kind = min(3, columns - 3)
    return {"time": 1, "note": kind, "detail": columns - kind - 2, "initials": 1}


def lines(
    book: DeskWords, number: int, entries: Sequence[RegisterEntry], by_staff: bool = False
) -> list[PrintedLine]:
    """One row in print. A row that mixes a train with a note takes a line for each, so nothing is lost."""
    rule = next((e for e in entries if (e.column, e.text, e.struck) == ("note", "line", False)), None)
    # A rule that corrects something is also named, above what it corrects.
    if rule and sum(entry.column == "note" for entry in entries) == 1:
        entries = [entry for entry in entries if entry is not rule]
    note_spans = _note_spans(len(book.columns))
    written = {entry.column for entry in entries}
    is_train = bool(written - note_spans.keys())
    is_note = bool(written & book.note_columns.keys())

    printed = []
    if is_train or (written and not is_note):
        printed.append(_line(book, "train", number, dict.fromkeys(book.columns, 1), entries))
        entries = [entry for entry in entries if entry.column != "initials"]
    if is_note:
        printed.append(_line(book, "note", number, note_spans, entries))
    if rule:
        printed.append(PrintedLine("rule", number, [], red=rule.ink == "red"))
    return [replace(line, by_staff=by_staff) for line in printed]


def _line(
    book: DeskWords, kind: str, number: int, spans: dict[str, int], entries: Sequence[RegisterEntry]
) -> PrintedLine:
    cells = [
        Cell(span, _stack(book, [e for e in entries if e.column == column])) for column, span in spans.items()
    ]
    fullest = max(sum(len(w.text) + len(w.initials) + 10 for w in cell.writings) for cell in cells)
    return PrintedLine(kind, number, cells, long=fullest > SHORT_CELL)


def _stack(book: DeskWords, entries: list[RegisterEntry]) -> list[Writing]:
    """A cell from top to bottom: in the order written, but each correction above what it corrects."""
    piles: list[list[RegisterEntry]] = []
    for entry in entries:
        # Remarks are many, so only an initialled one is taken for a correction.
        corrects = entry.column != "remarks" or entry.initials
        wrong = [pile for pile in piles if pile[0].struck]
        if corrects and wrong:
            wrong[-1].insert(0, entry)
        else:
            piles.append([entry])
    return [_writing(book, entry) for pile in piles for entry in pile]


def _writing(book: DeskWords, entry: RegisterEntry) -> Writing:
    named = entry.column == "note" and entry.text in book.notes
    text = gettext(book.notes[entry.text]) if named else entry.text
    return Writing(one_line(text), entry.ink == "red", entry.struck, one_line(entry.initials))
