"""The Train Signal Register: one for each instrument, written by hand and never erased (GR 14.07).

A row is a train, or a note across the page (`note`, a key of NOTES, with `time`, `detail` and `initials`),
or a ruled line (the note `line`).
"""

from .line import Row
from .turn import Act, BadAct, Refused, Turn, Verb
from .words import Text, _

TRAIN_COLUMNS = {
    "date": _("Date"),
    "train": _("Train number"),
    "description": _("Description"),
    "direction": _("Up or down"),
    "asked": _("Line clear asked"),
    "given": _("Line clear given or received"),
    "pn": _("Private number"),
    "token": _("Token number and class"),
    "entered": _("Train entering section"),
    "out": _("Train out of section"),
    "remarks": _("Remarks"),
    "initials": _("Initials"),
}
NOTE_COLUMNS = {"note": _("Entry"), "time": _("Time"), "detail": _("Particulars")}
COLUMNS = TRAIN_COLUMNS | NOTE_COLUMNS

NOTES = {
    "line": _("Line ruled across the page"),
    "refused": _("Line clear refused"),
    "obstruction-removed": _("Obstruction removed"),
    "other": _("Special occurrence"),
}

INKS = ("blue", "red")
MOST_ENTRIES = 60


def row_id(end: str, number: int | str) -> str:
    return f"{end}/{number}"


def standing(row: Row, column: str) -> list[int]:
    """The places of this column's entries that are not struck through."""
    return [n for n, entry in enumerate(row.entries) if entry[0] == column and not entry[4]]


def write(turn: Turn, act: Act) -> None:
    id = row_id(act.end, act.what)
    row = turn.line.rows.get(id) or Row(id, act.end, int(act.what))
    cells = {column: act.args[column].strip() for column in COLUMNS if column in act.args}
    if len(row.entries) + len(cells) > MOST_ENTRIES:
        raise Refused("book", _("There is no room left on that line. Use the next."))
    for column in cells:
        if column != "remarks" and standing(row, column):
            raise Refused(
                "book",
                _("“%(column)s” is already written. Strike it through first."),
                column=Text(COLUMNS[column]),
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
    turn.did(act)


def strike(turn: Turn, act: Act) -> None:
    row = turn.line.rows.get(row_id(act.end, act.what))
    places = standing(row, act.args["column"].lower()) if row else []
    if not row or not places:
        raise Refused("book", _("There is nothing there to strike through."))
    entries = list(row.entries)
    entries[places[-1]] = (*entries[places[-1]][:4], True)
    turn.set(row, entries=tuple(entries))
    turn.did(act)


def _check_write(act: Act, at_desk: bool) -> None:
    cells = [value for name, value in act.args.items() if name in COLUMNS]
    if not cells or not all(value.strip() for value in cells):
        raise BadAct(_("An entry cannot be empty."))
    if act.args.get("ink", "blue").lower() not in INKS:
        raise BadAct(_("The ink is blue or red."))
    if act.args.get("note", "other") not in NOTES:
        raise BadAct(_("The note is one of: %(notes)s."), notes=", ".join(NOTES))


def _check_strike(act: Act, at_desk: bool) -> None:
    if act.args.get("column", "").lower() not in COLUMNS:
        raise BadAct(_("Name the column to strike through: %(columns)s."), columns=", ".join(COLUMNS))


ROW = "[1-9][0-9]{0,2}"

VERBS = {
    "write": Verb(write, ROW, (*COLUMNS, "ink", "by"), check=_check_write),
    "strike": Verb(strike, ROW, ("column",), check=_check_strike),
}
