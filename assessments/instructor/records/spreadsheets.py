"""Results for a spreadsheet. Nothing in either format is read as a formula."""

import csv
import io
import re
from collections.abc import Collection, Sequence
from datetime import datetime

from django.utils.translation import gettext as _
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from assessments.instructor.records import charts, results
from assessments.instructor.records.results import Result
from trainees.models import User

Value = str | int | datetime | None
Sheet = list[list[Value]]

NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# Where the list separator is a semicolon, Excel starts a cell after one.
FORMULA = re.compile(r"(^|;)(?=[\s\"]*[=+\-@\uff1d\uff0b\uff0d\uff20])")
MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
NUMBER_OR_DATE = re.compile(rf"(?=.*\d)(?:[\d/.,:%e -]|{MONTH})+", re.IGNORECASE)
SURVIVES_AS_A_NUMBER = re.compile("[1-9][0-9]{0,10}")


def attempts(trainees: Sequence[User], found: Sequence[Result], unreleased: Collection[int]) -> Sheet:
    """A row for each attempt, and one for each trainee who has none."""
    sheet: Sheet = [
        [
            *(_("Staff number"), _("Name"), _("Ended"), _("Drill"), _("Instrument"), _("Mode"), _("Exam")),
            *(_("Seat"), _("Procedure"), _("Register"), _("Score"), _("Pass mark"), _("Critical findings")),
            *(_("Outcome"), _("Released"), _("Run")),
        ]
    ]
    each = results.by_trainee(found)
    for trainee in trainees:
        who: list[Value] = [trainee.staff_number, trainee.name]
        for r in each.get(trainee.pk, []):
            ended = r.ended.replace(tzinfo=None, microsecond=0)
            marks = (r.procedure_mark, r.register_mark, r.score, r.pass_mark, r.criticals)
            shown = _("No") if r.id in unreleased else _("Yes")
            sheet.append(
                [*who, ended, r.title, r.instrument, r.mode, r.exam, r.seat, *marks, r.outcome, shown, r.code]
            )
        if trainee.pk not in each:
            sheet.append([*who, *[None] * 11, _("No attempt"), None, None])
    return sheet


def summary(trainees: Sequence[User], found: Sequence[Result]) -> Sheet:
    """A row for each trainee, with the best attempt at each procedure."""
    heads = charts.columns(found)
    sheet: Sheet = [[_("Staff number"), _("Name")]]
    for head in heads:
        sheet[0] += [f"{head.procedure.title} ({head.procedure.rule})", _("Outcome")]
    for row in charts.grid(trainees, heads, found):
        sheet.append([row.trainee.staff_number, row.trainee.name])
        for cell in row.cells:
            sheet[-1] += [cell.best.score, cell.best.outcome] if cell else [None, None]
    return sheet


def _csv_cell(value: Value) -> Value:
    if not isinstance(value, str):
        return value
    text = FORMULA.sub(r"\1'", " ".join(value.split()))
    # CSV has no types. A tab after 00123 or 12-3 stops Excel from making it 123 or a date.
    mangled = NUMBER_OR_DATE.fullmatch(text) and not SURVIVES_AS_A_NUMBER.fullmatch(text)
    return text + "\t" if mangled else text


def as_csv(sheet: Sheet) -> bytes:
    out = io.StringIO()
    csv.writer(out, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_csv_cell, row) for row in sheet)
    # Without the byte-order mark Excel reads Hindi as Latin letters.
    return out.getvalue().encode("utf-8-sig")


def as_xlsx(sheets: dict[str, Sheet]) -> bytes:
    book, bold = Workbook(write_only=True), Font(bold=True)
    for title, rows in sheets.items():
        page = book.create_sheet(title)
        page.freeze_panes = "C2"
        page.auto_filter.ref = f"A1:{get_column_letter(len(rows[0]))}{len(rows)}"
        for place, column in enumerate(zip(*rows, strict=True), 1):
            longest = max(len(str(value or "")) for value in column)
            page.column_dimensions[get_column_letter(place)].width = min(longest, 45) + 4
        for row in rows:
            cells = [
                WriteOnlyCell(page, NOT_IN_XML.sub(" ", value) if isinstance(value, str) else value)
                for value in row
            ]
            for cell, value in zip(cells, row, strict=True):
                if isinstance(value, str):
                    # openpyxl takes "=…" for a formula, and "@" keeps the cell text when it is edited.
                    cell.data_type, cell.number_format = "s", "@"
                elif isinstance(value, datetime):
                    cell.number_format = "dd-mm-yyyy hh:mm"
                if row is rows[0]:
                    cell.font = bold
            page.append(cells)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
