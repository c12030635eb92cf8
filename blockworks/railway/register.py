"""The Train Signal Register: one for each instrument, written by hand and never erased (GR 14.07).

A row is a train, or a note across the page (`note`, one of the rule book's notes, with `time`, `detail` and `initials`),
or a ruled line (the note `line`).
"""

from .line import Line, Row
from .turn import Act, BadAct, Refused, Turn, Verb
from .words import Text, _

INKS = ("blue", "red")
MOST_ENTRIES = 60


def columns(line: Line) -> dict[str, str]:
    return {**line.book.columns, **line.book.note_columns}


def next_row(line: Line, end: str) -> int:
    return 1 + max((row.number for row in line.rows.values() if row.end == end), default=0)


def enter_for_staff(turn: Turn, end: str, ink: str, **cells: str) -> int:
    """A note written by someone else, such as the signal technician, on the next free line."""
    number = next_row(turn.line, end)
    entries = tuple((column, text, ink, "", False) for column, text in cells.items())
    turn.add(Row, row_id(end, number), end=end, number=number, entries=entries, by_staff=True)
    return number


def row_id(end: str, number: int | str) -> str:
    return f"{end}/{number}"


def standing(row: Row, column: str) -> list[int]:
    """The places of this column's entries that are not struck through."""
    return [n for n, entry in enumerate(row.entries) if entry[0] == column and not entry[4]]


def write(turn: Turn, act: Act) -> None:
    id = row_id(act.end, act.what)
    row = turn.line.rows.get(id) or Row(id, act.end, int(act.what))
    cells = {column: act.args[column].strip() for column in columns(turn.line) if column in act.args}
    if "note" in cells:
        cells["note"] = cells["note"].lower()
    if len(row.entries) + len(cells) > MOST_ENTRIES:
        raise Refused("book", _("There is no room left on that line. Use the next."))
    for column in cells:
        if column != "remarks" and standing(row, column):
            raise Refused(
                "book",
                _("“%(column)s” is already written. Strike it through first."),
                column=Text(columns(turn.line)[column]),
            )
    ink, by = act.args.get("ink", "blue").lower(), act.args.get("by", "").strip()
    corrected = {entry[0] for entry in row.entries if entry[4]}
    entries = (
        *row.entries,
        *((c, text, ink, by if c in corrected else "", False) for c, text in cells.items()),
    )
    if id in turn.line.rows:
        turn.set(row, entries=entries)
    else:
        turn.add(Row, id, end=row.end, number=row.number, entries=entries)
    turn.did(act, **({"countersigns": True} if row.by_staff and "initials" in cells else {}))


def strike(turn: Turn, act: Act) -> None:
    row = turn.line.rows.get(row_id(act.end, act.what))
    places = standing(row, act.args["column"].lower()) if row else []
    if not row or not places:
        raise Refused("book", _("There is nothing there to strike through."))
    entries = list(row.entries)
    entries[places[-1]] = (*entries[places[-1]][:4], True)
    turn.set(row, entries=tuple(entries))
    turn.did(act)


def _check_write(act: Act, line: Line, at_desk: bool) -> None:
    cells = {name: value for name, value in act.args.items() if name not in ("ink", "by")}
    for name in cells.keys() - columns(line).keys():
        raise BadAct(_("The register has no column “%(name)s”."), name=name)
    if not cells or not all(value.strip() for value in cells.values()):
        raise BadAct(_("An entry cannot be empty."))
    if act.args.get("ink", "blue").lower() not in INKS:
        raise BadAct(_("The ink is blue or red."))
    if act.args.get("note", "other").lower() not in line.book.notes:
        raise BadAct(_("The note is one of: %(notes)s."), notes=", ".join(line.book.notes))


def _check_strike(act: Act, line: Line, at_desk: bool) -> None:
    if act.args.get("column", "").lower() not in columns(line):
        raise BadAct(_("Name the column to strike through: %(columns)s."), columns=", ".join(columns(line)))


ROW = "[1-9][0-9]{0,2}"

VERBS = {
    "write": Verb(write, ROW, None, check=_check_write),
    "strike": Verb(strike, ROW, ("column",), check=_check_strike),
}
