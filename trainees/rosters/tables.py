"""Text or a workbook to rows of cells. Rows keep their places, so that a fault can name one."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from itertools import islice
from typing import Any

from django.utils.translation import gettext as _
from openpyxl import load_workbook

from trainees.rosters import errors
from trainees.rosters.errors import RosterError, at_row
from trainees.rosters.headings import field_of, is_heading_row

Table = list[list[str]]
SEPARATORS = "\t,;|"
# Headings are looked for this far down.
TITLE_ROWS = 50
# Excel keeps 15 digits of a number, and turns the rest to zeros.
EXACT_BELOW = 10**15


class Unreadable(str):
    """A cell that the spreadsheet took for a date, a fraction or an error. What was typed is lost."""


def heading_place(table: Table) -> int | None:
    return next((place for place, row in enumerate(table[:TITLE_ROWS]) if is_heading_row(row)), None)


def from_text(text: str) -> Table:
    lines = io.StringIO(text.lstrip("\ufeff").rstrip("\x1a"), newline=None).readlines()
    if len(lines) > errors.MOST_ROWS:
        raise errors.too_many_rows()
    separator = max(SEPARATORS, key=lambda each: _fit(lines[:TITLE_ROWS], each))
    if not any(separator in line for line in lines) or not _fit(lines[:TITLE_ROWS], separator)[0]:
        # Columns lined up with spaces, as in a letter.
        spaced = [re.split(r" {2,}", line.strip())[: errors.MOST_COLUMNS] for line in lines]
        if heading_place(spaced) is not None:
            return spaced
    # Blanks after a closing quotation mark are padding, which a strict reader would refuse.
    padding = re.compile(rf'(?<=") +(?=[{separator}]|$)')
    trimmed = (padding.sub("", line) for line in lines)
    table: Table = []
    try:
        for row in csv.reader(trimmed, delimiter=separator, skipinitialspace=True, strict=True):
            table.append(row[: errors.MOST_COLUMNS])
    except csv.Error:
        cause = _("a quotation mark is misplaced or never closed, or a cell is far too long.")
        raise RosterError(at_row(len(table) + 1, cause)) from None
    return table


def _fit(lines: list[str], separator: str) -> tuple[bool, int, int]:
    """Best is the separator that shows the most headings; failing that, the one on the most lines."""
    rows = [line.split(separator)[: errors.MOST_COLUMNS] for line in lines]
    known = max((sum(bool(field_of(cell)) for cell in row) for row in rows), default=0)
    return heading_place(rows) is not None, known, sum(len(row) > 1 for row in rows)


def from_workbook(data: bytes) -> Table:
    try:
        sheets = _sheets(data)
    except RosterError:
        raise
    except Exception as error:  # A damaged workbook fails in zipfile, zlib, the XML parser or openpyxl.
        raise RosterError(
            _("The file is damaged, or is not an XLSX workbook. Save it again as XLSX.")
        ) from error
    rosters = {name: table for name, table in sheets.items() if heading_place(table) is not None}
    rosters = rosters or {name: table for name, table in sheets.items() if any(map(any, table))}
    if len(rosters) > 1:
        cause = _("More than one sheet could be the roster: %(names)s. Keep one, or paste its cells.")
        raise RosterError(cause % {"names": ", ".join(rosters)})
    return next(iter(rosters.values()), [])


def _sheets(data: bytes) -> dict[str, Table]:
    # zipfile never gives more than the size that a member declares.
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > errors.MOST_UNPACKED_BYTES:
            cause = _("The workbook unpacks to more than %(most)s MB. Copy the roster into a new one.")
            raise RosterError(cause % {"most": errors.MOST_UNPACKED_BYTES // 1024**2})
    sheets: dict[str, Table] = {}
    room = errors.MOST_ROWS
    with warnings.catch_warnings(action="ignore"):
        book: Any = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        for sheet in book.worksheets:
            if sheet.sheet_state != "visible":
                continue
            # Some programs state a sheet's size wrongly.
            sheet.reset_dimensions()
            rows = islice(sheet.iter_rows(), room + 1)
            sheets[sheet.title] = [[_shown(cell) for cell in row[: errors.MOST_COLUMNS]] for row in rows]
            room -= len(sheets[sheet.title])
            if room < 0:
                raise errors.too_many_rows()
    return sheets


def _shown(cell: Any) -> str:
    """The cell as Excel shows it: 417 in the format 00000 is 00417, and in "SM-"000 is SM-417."""
    value = cell.value
    if value is None:
        return ""
    if cell.data_type in ("e", "b") or isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Unreadable(value)
    if isinstance(value, str):
        return value
    if not 0 <= value < EXACT_BELOW or value != int(value):
        return Unreadable(value)
    digits = str(int(value))
    pattern = re.sub(r"\[[^\[\]]*\]", "", cell.number_format[:255].partition(";")[0])
    parts = re.findall(r'"[^"]*"|\\.|.', pattern)
    if "0" not in parts or any(part[0] not in '"\\0#-/' for part in parts):
        return digits
    shown = ""
    first = min(place for place, part in enumerate(parts) if part in ("0", "#"))
    for place, part in reversed(list(enumerate(parts))):
        if part in ("0", "#"):
            taken, digits = (digits, "") if place == first else (digits[-1:], digits[:-1])
            shown = (taken or part.strip("#")) + shown
        else:
            shown = part.strip('"\\') + shown
    return shown
