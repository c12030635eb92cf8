"""The usual spellings of a roster's headings, in English and Hindi."""

import re
import unicodedata
from itertools import product


def _squeezed(heading: str) -> str:
    """Only letters, their marks and digits, so that “P.F. No.” and “pf_no” are one."""
    folded = unicodedata.normalize("NFKC", heading).casefold().replace("#", "no")
    return "".join(letter for letter in folded if unicodedata.category(letter)[0] in "LMN")


def _pairs(firsts: str, seconds: str) -> list[str]:
    return [first + second for first, second in product(firsts.split(), seconds.split())]


_WHO = "staff emp empl employee employees trainee trainees candidate student participant"
_SPELLINGS = {
    "staff_number": [
        *_pairs(
            f"{_WHO} pf pfac pfaccount personnel personal hrms ipas", "no nos num nbr nr number id idno code"
        ),
        *_pairs("कर्मचारी कार्मिक स्टाफ स्टाफ़ पीएफ पीएफ़ भविष्यनिधि भनि", "संख्या सं क्रमांक नंबर नम्बर नं आईडी कोड"),
        "pf",
    ],
    "name": [
        *_pairs(f"{_WHO} full", "name"),
        *_pairs("nameof nameofthe", _WHO),
        *_pairs("कर्मचारी कर्मचारीका प्रशिक्षु प्रशिक्षुका प्रशिक्षार्थीका प्रशिक्षणार्थीका पूरा", "नाम"),
        *("name", "names", "nameinfull", "नाम"),
    ],
    "first_name": ["firstname", "givenname"],
    "middle_name": ["middlename"],
    "last_name": ["lastname", "surname", "familyname", "उपनाम"],
    "designation": ["designation", "desig", "desg", "design", "desgn", "post", "jobtitle", "पद", "पदनाम"],
    "station": [
        *("station", "stn", "stationname", "stationcode", "stncode", "workingstation", "placeofposting"),
        *("स्टेशन", "तैनातीस्टेशन"),
    ],
    "email": ["email", "emailid", "emailaddress", "mail", "mailid", "ईमेल", "ईमेलआईडी", "ईमेलपता"],
    "serial": [*_pairs("s sl sr ser serial", "no number"), "no", "sn", "क्रसं", "क्रमसंख्या", "क्रमांक"],
}
_FIELDS = {_squeezed(spelling): field for field, spellings in _SPELLINGS.items() for spelling in spellings}
LONGEST = 100


def field_of(heading: str) -> str:
    """The field that a heading names, or nothing. It may be in two languages, or have a remark in brackets."""
    if len(heading) > LONGEST:
        return ""
    if whole := _FIELDS.get(_squeezed(heading)):
        return whole
    scripts = re.sub(r"[^\x00-\x7f]", "", heading), re.sub(r"[\x00-\x7f]", "", heading)
    parts = [*heading.partition("(")[0].split("/"), *scripts]
    found = {_FIELDS.get(_squeezed(part), "") for part in parts} - {""}
    return found.pop() if len(found) == 1 else ""


def is_heading_row(cells: list[str]) -> bool:
    fields = {field_of(cell) for cell in cells if cell}
    return "staff_number" in fields and bool(fields & {"name", "first_name"})
