"""A file or pasted cells to a list of trainees. Touches no database."""

import re
from dataclasses import dataclass, field, replace

from django.utils.translation import gettext as _

from trainees.rosters import encodings, entries, errors, tables
from trainees.rosters.entries import Entry
from trainees.rosters.errors import RosterError, at_row
from trainees.rosters.headings import field_of, is_heading_row
from trainees.rosters.tables import Table

OLD_EXCEL = b"\xd0\xcf\x11\xe0"
TOTAL = re.compile(r"(grand )?(total|कुल|योग)( trainees| staff)?[ :=-]*\d*", re.IGNORECASE)


@dataclass
class Roster:
    entries: list[Entry] = field(default_factory=list)
    # What was passed over or inferred, for the preview.
    notes: list[str] = field(default_factory=list)


def from_file(data: bytes, encoding: str = "") -> Roster:
    """The contents tell the format, whatever the file is called."""
    _check_size(len(data))
    if data.startswith(b"PK\x03\x04"):
        return _from_table(tables.from_workbook(data))
    if data.startswith(OLD_EXCEL):
        raise RosterError(_("This is an old XLS file, or has a password. Save it as XLSX with no password."))
    if data.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff")):
        raise RosterError(_("This is a PDF or a picture. A roster must be CSV, XLSX or pasted cells."))
    text, note = encodings.decode(data, encoding)
    roster = _from_table(tables.from_text(text))
    if note:
        roster.notes.append(note)
    return roster


def from_pasted(text: str) -> Roster:
    _check_size(len(text.encode()))
    return _from_table(tables.from_text(text))


def _check_size(size: int) -> None:
    if size > errors.MOST_BYTES:
        raise RosterError(_("A roster may be at most %(most)s MB.") % {"most": errors.MOST_BYTES // 1024**2})


def _from_table(table: Table) -> Roster:
    table = [[entries.tidy(cell) for cell in row] for row in table]
    if not any(map(any, table)):
        raise RosterError(_("The roster is empty."))
    roster = Roster()
    place = tables.heading_place(table)
    if place is None:
        start, headings = 0, _assumed_headings(table)
        roster.notes.append(_("There are no headings, so the columns were read as staff number and name."))
    else:
        start, headings = place + 1, table[place]
    columns = _columns(start, headings)
    if unread := [heading for heading in headings if heading and not field_of(heading)]:
        roster.notes.append(_("Columns not used: %(names)s.") % {"names": ", ".join(unread)[:300]})

    found: dict[str, Entry] = {}
    wrong: list[str] = []
    for row, cells in enumerate(table[start:], start + 1):
        filled = [
            cell
            for at, cell in enumerate(cells)
            if cell and not (columns.get(at) == "serial" and cell.isdecimal())
        ]
        if not "".join(filled).strip("-=_` "):
            continue
        if cells == headings or TOTAL.fullmatch(" ".join(filled)):
            roster.notes.append(at_row(row, _("passed over, as a heading or a total.")))
            continue
        try:
            if is_heading_row(cells):
                raise ValueError(_("a second table begins here, with other headings. Import one at a time."))
            if any(cells[len(headings) :]):
                raise ValueError(_("there are more cells than headings. Is there a comma in a name?"))
            values = {
                columns[at]: cell for at, cell in enumerate(cells) if columns.get(at, "serial") != "serial"
            }
            _add(entries.entry(row, values), found, roster)
        except ValueError as error:
            wrong.append(at_row(row, str(error)))
        if len(found) + len(wrong) > errors.MOST_TRAINEES:
            raise RosterError(
                _("A roster may list at most %(most)s trainees.") % {"most": errors.MOST_TRAINEES}
            )
    if wrong:
        raise RosterError(*wrong)
    if not found:
        raise RosterError(at_row(start, _("there are headings, but no trainees under them.")))
    roster.entries = list(found.values())
    return roster


def _add(entry: Entry, found: dict[str, Entry], roster: Roster) -> None:
    earlier = found.setdefault(entry.staff_number.lstrip("0"), entry)
    if earlier is entry:
        return
    about = {"number": entry.staff_number, "other": earlier.staff_number, "row": earlier.row}
    if earlier.staff_number != entry.staff_number:
        raise ValueError(_("%(number)s differs from %(other)s in row %(row)s only by leading zeros.") % about)
    if replace(entry, row=earlier.row, name=entry.name.casefold()) != replace(
        earlier, name=earlier.name.casefold()
    ):
        raise ValueError(_("staff number %(number)s is also in row %(row)s, with other details.") % about)
    roster.notes.append(at_row(entry.row, _("the same as row %(row)s, so counted once.") % about))


def _columns(row: int, headings: list[str]) -> dict[int, str]:
    columns: dict[int, str] = {}
    for at, heading in enumerate(headings):
        if not (name := field_of(heading)):
            continue
        if name != "serial" and (twins := [headings[other] for other in columns if columns[other] == name]):
            cause = _("“%(one)s” and “%(other)s” head the same thing. Remove or rename one of the columns.")
            raise RosterError(at_row(row, cause % {"one": twins[0], "other": heading}))
        columns[at] = name
    if "last_name" in columns.values() and "first_name" not in columns.values():
        # Beside a surname, "Name" is the rest of it.
        return {at: "first_name" if name == "name" else name for at, name in columns.items()}
    return columns


def _assumed_headings(table: Table) -> list[str]:
    """Two bare columns can only be number and name, unless the numbers merely count the rows."""
    rows = [row for row in table if any(row)]
    pairs = all(len(row) > 1 and not any(row[2:]) and re.search(r"\d", row[0]) for row in rows)
    if pairs and rows[0][0].rstrip(".") != "1" and not any(re.search(r"\d", row[1]) for row in rows):
        return ["Staff No", "Name"]
    top = table[: tables.TITLE_ROWS]
    best = max(top, key=lambda row: (sum(bool(field_of(cell)) for cell in row), sum(map(bool, row))))
    if "staff_number" in map(field_of, best):
        cause = _("no column is headed Name. The row reads: %(cells)s")
    else:
        cause = _("no column is headed Staff No, Emp No, PF No or the like. The row reads: %(cells)s")
    raise RosterError(at_row(top.index(best) + 1, cause % {"cells": " | ".join(best)[:120]}))
