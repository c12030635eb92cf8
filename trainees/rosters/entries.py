"""One row's cells to one trainee."""

import re
import unicodedata
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from blockworks_utils.text import has_control_characters, one_line
from trainees.models import User
from trainees.rosters.tables import Unreadable

DETAILS = ("name", "designation", "station", "email")
# Joiners are left: they shape Indian scripts.
INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\xad\u202a\u202b\u202c\u202d\u202e"))
NOTHING = {"-", "--", "–", "—", "na", "n/a", "n.a.", "nil", "none", "null"}
GARBLED = re.compile("\ufffd|\\?|à[¤¥¦§®¯]|Ã[\x80-\xbf]")


@dataclass(frozen=True)
class Entry:
    row: int
    staff_number: str
    name: str
    designation: str = ""
    station: str = ""
    email: str = ""


def tidy(cell: str) -> str:
    if isinstance(cell, Unreadable):
        return cell
    return one_line(unicodedata.normalize("NFC", cell).translate(INVISIBLE))


def staff_number(cell: str) -> str:
    # People keep leading zeros from Excel by writing ="007" or '007.
    text = re.sub(r'\A="(.*)"\Z', r"\1", cell).removeprefix("'")
    text = User.normalize_username(re.sub("[‐‑–−]", "-", text))
    return re.sub(r"\A(\d+)\.0\Z", r"\1", text)


def entry(row: int, cells: dict[str, str]) -> Entry:
    """Raises ValueError with the cause."""
    for cell in cells.values():
        if isinstance(cell, Unreadable):
            cause = _(
                "“%(value)s” is a date, an error or an inexact number. Format the column as text and retype it."
            )
            raise ValueError(cause % {"value": cell})
        if has_control_characters(cell):
            raise ValueError(_("a cell holds control characters."))
    values = {field: "" if cell.casefold() in NOTHING else cell for field, cell in cells.items()}
    number = staff_number(values.get("staff_number", ""))
    parts = (values.get(part) for part in ("first_name", "middle_name", "last_name"))
    name = cells.get("name") or " ".join(filter(None, parts))
    if not number:
        raise ValueError(_("the staff number is missing."))
    if re.fullmatch(r"\d([.,]\d+E[+-]?|E\+)\d+", number):
        cause = _(
            "the spreadsheet has shortened the staff number to %(value)s. Format the column as text and retype it."
        )
        raise ValueError(cause % {"value": number[:40]})
    if not name:
        raise ValueError(_("the name is missing."))
    if GARBLED.search(name):
        cause = _(
            "the name “%(value)s” lost its letters when it was saved. Save the original as XLSX or CSV UTF-8."
        )
        raise ValueError(cause % {"value": name[:40]})
    if not any(letter.isalpha() for letter in name):
        raise ValueError(
            _("the name “%(value)s” has no letters. Are the columns in order?") % {"value": name[:40]}
        )
    found = {field: values.get(field, "") for field in DETAILS} | {"staff_number": number, "name": name}
    found["email"] = found["email"].lower()
    for field, value in found.items():
        _validate(field, value)
    return Entry(row, **found)


def _validate(name: str, value: str) -> None:
    field = next(field for field in User._meta.fields if field.name == name)
    try:
        field.run_validators(value)
    except ValidationError as error:
        cause = _("%(field)s “%(value)s” cannot be used. %(why)s")
        raise ValueError(
            cause % {"field": field.verbose_name, "value": value[:40], "why": error.messages[0]}
        ) from None
