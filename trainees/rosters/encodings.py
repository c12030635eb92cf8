"""Bytes to text. Unicode marks itself; a legacy code page is taken only if the names make sense in it."""

import codecs
import re

from django.utils.translation import gettext as _

from trainees.rosters.errors import RosterError, at_row

# UTF-32's mark begins with UTF-16's, so it comes first.
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# What Excel's CSV, CSV (Macintosh) and CSV (MS-DOS) write.
CODE_PAGES = {"cp1252": "Windows-1252", "mac_roman": "Mac Roman", "cp850": "DOS 850"}
ACCENTED = "àáâãäåæçèéêëìíîïñòóôõöøùúûü"
NONSENSE = re.compile(
    rf"[^\x00-\x7f{ACCENTED}{ACCENTED.upper()}ß‘’“”–—\xa0°º]"
    rf"|[^\x00-\x7f\xa0]{{3}}|[a-z][{ACCENTED.upper()}]|[a-z][‘“”–—°][a-z]"
)


def decode(data: bytes, chosen: str = "") -> tuple[str, str]:
    """The text, and a note if its encoding had to be inferred."""
    marked = next((name for mark, name in MARKS if data.startswith(mark)), "")
    if encoding := marked or chosen or _unmarked_utf16(data):
        return _strictly(data, encoding), ""
    try:
        return data.decode(), ""
    except UnicodeDecodeError as error:
        row = len((data[: error.start] + b".").splitlines())
    readings = {name: data.decode(page, "replace") for page, name in CODE_PAGES.items()}
    sensible = {name: text for name, text in readings.items() if not NONSENSE.search(text)}
    if "Windows-1252" in sensible or len(set(sensible.values())) == 1:
        name, text = next(iter(sensible.items()))
        return text, _("The file is not Unicode and was read as %(name)s. Check accented names.") % {
            "name": name
        }
    raise RosterError(
        at_row(
            row, _("the file’s encoding cannot be told. Save it as XLSX or CSV UTF-8, or name the encoding.")
        )
    )


def _unmarked_utf16(data: bytes) -> str:
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if max(even, odd) * 20 <= len(data):
        return ""
    return "utf-16-be" if even > odd else "utf-16-le"


def _strictly(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        row = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = _("this is not %(name)s text. Save the file as XLSX or CSV UTF-8.") % {"name": encoding}
        raise RosterError(at_row(row, cause)) from None
    except (LookupError, ValueError):
        raise RosterError(_("“%(name)s” is not a known encoding.") % {"name": encoding}) from None
