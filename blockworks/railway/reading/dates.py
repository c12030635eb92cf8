"""Dates, with the day before the month unless the month is named or the year comes first."""

import datetime
import re
from collections.abc import Collection
from dataclasses import dataclass

from ..words import _
from .spelling import is_hedged, plain
from .verdict import FALSE, HEDGED, TRUE, Verdict, ambiguous, false

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
WEEKDAY = re.compile(rf"\b({'|'.join(WEEKDAYS)})(?:s|rs?|[a-z]*day)?\b")

DAY = r"(?<![\d:])(?P<day>[0-3]?\d)(?!\d)(?:st|nd|rd|th)?"
MONTH = r"(?P<month>1[0-2]|0?[1-9])"
NAMED = rf"(?<![a-z])(?P<month>{'|'.join(MONTHS)})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?(?![a-z])"
YEAR = r"(?P<year>(?:20)?\d\d)(?![\d]|[:.]\d)"
GAP = r"[ ,./'-]*"

# These are dates wherever they stand.
SURE = [
    re.compile(pattern)
    for pattern in (
        rf"(?<!\d)(?P<year>20\d\d)(?P<gap>[./-]){MONTH}(?P=gap){DAY}",
        rf"(?<!\d)(?P<year>20\d\d)[./-]{NAMED}[./-]{DAY}",
        rf"{DAY}(?: of)?{GAP}{NAMED}(?:{GAP}{YEAR})?",
        rf"{NAMED}{GAP}(?:the )?{DAY}(?:{GAP}{YEAR})?",
        rf"(?<!\d[./-]){DAY} ?(?P<gap>[./-]) ?{MONTH} ?(?P=gap) ?'?{YEAR}(?![/-]\d)",
        rf"\b(?:on|dt|dtd|dated?)\W*{DAY}[./-]{MONTH}(?!\d)",
        rf"{DAY}(?<=[a-z])\b",
    )
]
# These are dates only where one is expected.
LOOSE = [
    re.compile(pattern)
    for pattern in (
        r"(?<!\d)(?P<day>[0-3]\d)(?P<month>0[1-9]|1[0-2])(?P<year>(?:20)?\d\d)(?!\d)",
        r"(?<!\d)(?P<year>20\d\d)(?P<month>0[1-9]|1[0-2])(?P<day>[0-3]\d)(?!\d)",
        rf"(?<!\d)(?P<year>20\d\d)\W+{MONTH}\W+{DAY}",
        rf"{DAY}\W+{MONTH}(?!\d)(?:\W+{YEAR})?",
    )
]


@dataclass(frozen=True, slots=True)
class Date:
    day: int
    month: int | None
    year: int | None

    def fits(self, day: datetime.date) -> bool:
        return (
            self.day == day.day
            and self.month in (None, day.month)
            and self.year in (None, day.year, day.year % 100)
        )


def taken_from(spelt: str, patterns: list[re.Pattern[str]] = SURE) -> tuple[list[Date], str]:
    """The dates in plain text, and the text without them."""
    found: list[Date] = []

    def take(match: re.Match[str]) -> str:
        month, year = match.groupdict().get("month"), match.groupdict().get("year")
        number = MONTHS.index(month) + 1 if month in MONTHS else int(month or 0)
        found.append(Date(int(match["day"]), number or None, int(year) if year else None))
        return " | "

    for pattern in patterns:
        spelt = pattern.sub(take, spelt)
    return found, spelt


def judge(typed: str, days: Collection[datetime.date]) -> Verdict:
    """A cell that should hold one of these days."""
    found, rest = taken_from(plain(typed))
    rest = re.sub(r"\d+:\d\d(?::\d\d)?", "", rest)
    more, rest = taken_from(rest, LOOSE)
    found += more
    day = next((day for day in days if any(each.fits(day) for each in found)), None)
    if day is None:
        return FALSE
    if re.search(r"\d", rest) or not all(each.fits(day) for each in found):
        return ambiguous(_("It gives more than one date."))
    if not any(each.month for each in found):
        return ambiguous(_("It gives no month."))
    if set(WEEKDAY.findall(rest)) - {WEEKDAYS[day.weekday()]}:
        return false(_("That is the wrong day of the week."))
    return HEDGED if is_hedged(typed) else TRUE


def judge_within(typed: str, day: datetime.date) -> Verdict:
    """A sentence that should give this day."""
    found, rest = taken_from(plain(typed))
    found = found or taken_from(re.sub(r"\d+:\d\d", "", rest), LOOSE)[0]
    if not any(each.fits(day) for each in found):
        return false(_("It does not give the date, %(date)s."), date=f"{day:%d-%m-%Y}")
    return ambiguous(_("It gives more than one date.")) if len(set(found)) > 2 else TRUE
