"""Times of day, by the 24-hour clock or the 12-hour one, as minutes after midnight."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from ..words import _, minute
from . import dates
from .spelling import is_hedged, joined, plain
from .verdict import FALSE, HEDGED, TRUE, Verdict, ambiguous, best

DAY = 1440
# A sentence may tell when a thing began and ended, besides the time that is due.
MOST_IN_A_SENTENCE = 3

# The hour at which each word's twelve hours begin.
HALVES = {"am": 0, "morning": 0, "forenoon": 0, "pm": 12, "afternoon": 12, "evening": 12}
HALVES |= {"noon": 9, "midday": 9, "night": 18, "midnight": 18}
HALF = "|".join(HALVES)
UNIT = r"hours?|hrs?|h|oclock"
REWRITINGS = [
    (re.compile(pattern), new)
    for pattern, new in (
        (r"(?<![a-z])([ap])[. ]*m(?![a-z])\.?", r"\1m"),
        (rf"(?<![\d:.])(\d\d?) ?(?:{UNIT})\.? ?(\d\d?) ?m(?:in[a-z]*)?\b", lambda t: f"{t[1]}:{t[2]:0>2}"),
        (r"(?<![\d:.])(\d\d?) ?(?:h|hrs?|oclock) ?(\d\d)(?![\d:.])", r"\1:\2"),
        (r"(?<![\d:.])(\d\d?)[ -]0[ -](\d)\b", r"\1:0\2"),
        (r"\bhalf past (\d\d?)\b", r"\1:30"),
        (r"\bquarter (past|to)\b", r"15 \1"),
        (r"(?<![\d:.])(\d\d?)(?: min[a-z]*)? past (\d\d?)\b", lambda t: f"{t[2]}:{t[1]:0>2}"),
        (
            r"(?<![\d:.])([1-9]|[12]\d)(?: min[a-z]*)? to (1[0-2]|[1-9])(?!\d|[:.]\d)",
            lambda t: f"{int(t[2]) - 1 or 12}:{60 - int(t[1])}",
        ),
        (r"^(noon|midday|midnight)\W*$", r"12 \1"),
    )
]


def _pattern(gap: str, bare: str) -> re.Pattern[str]:
    return re.compile(
        rf"(?:\b(?P<before>{HALF})\W*(?:at )?)?(?<!\d)(?P<hour>\d\d?)"
        rf"(?:(?P<gap>{gap})(?P<minute>[0-5]\d)(?:(?:[:.]|(?P=gap)(?<! ))(?P<second>[0-5]\d)(?![:.]\d))?(?!\d)"
        rf"|(?= ?(?:{HALF}|{bare})\b))"
        rf"(?: ?(?P<unit>{UNIT})\b\.?)?(?:[ (]*(?:in the |at )?(?P<after>{HALF})\b)?"
    )


IN_A_CELL = _pattern(r" ?[:.,;'/-] ?| |", UNIT)
# Among other figures a time must look like one.
MARKED = rf"[ -]?(?=\d\d ?(?:{HALF}|{UNIT})\b)"
IN_A_SENTENCE = _pattern(rf"[:.]|{MARKED}|(?<=\bat \d\d)[ -]?|(?<=\bat \d)[ -]?", "oclock")
FOUR_FIGURES = re.compile(r"(?<![\d-])([01]\d|2[0-3])([0-5]\d)(?!\d)")


@dataclass(frozen=True, slots=True)
class Time:
    """The minutes that it can mean, the 24-hour reading first. None are left if it contradicts itself."""

    minutes: tuple[int, ...]
    doubt: Verdict | None = None


def shown(minutes: int) -> str:
    return minute(60 * minutes)


def _time(found: re.Match[str]) -> Time:
    hour, half = int(found["hour"]), found["after"] or found["before"]
    # Seconds round up, as they do in the register.
    past = int(found["minute"] or 0) + bool(int(found["second"] or 0))
    if hour > 24:
        return Time(())
    twelve_hour = 1 <= hour <= 12
    if half:
        hours = [HALVES[half] + (hour - HALVES[half]) % 12]
        if not twelve_hour and hours[0] % 24 != hour % 24:
            doubt = ambiguous(_("Its hour belongs to one half of the day, and its am or pm to the other."))
            return Time((), doubt)
    else:
        four_figures = found["gap"] == "" and hour > 9
        by_24 = found["hour"][0] == "0" or four_figures or found["unit"] not in (None, "oclock")
        hours = [hour, hour + 12] if twelve_hour and not by_24 else [hour]
    return Time(tuple((60 * each + past) % DAY for each in hours))


def _rewritten(spelt: str) -> str:
    for pattern, new in REWRITINGS:
        spelt = pattern.sub(new, spelt)
    return spelt


def taken_from(spelt: str, pattern: re.Pattern[str] = IN_A_SENTENCE) -> tuple[list[Time], str]:
    """The times in plain text, and the text without them."""
    spelt = _rewritten(spelt)
    return [_time(each) for each in pattern.finditer(spelt)], pattern.sub(" | ", spelt)


@lru_cache(maxsize=4096)
def read(typed: str) -> Time:
    """A cell or blank that should hold one time."""
    spelt = plain(typed)
    if not re.search(r"\d\d", spelt) and re.search(r"\d \d \d", spelt):
        spelt = joined(spelt)
    # 10.01.20 is a time, though it looks like a date: a date is set aside only beside a time.
    for each in (dates.taken_from(spelt)[1], spelt):
        found, rest = taken_from(each, IN_A_CELL)
        if found:
            break
    else:
        return Time(())
    if doubt := next((each.doubt for each in found if each.doubt), None):
        return Time((), doubt)
    agreed = tuple(one for one in found[0].minutes if all(one in each.minutes for each in found))
    # A train's number, or a labelled one, is no second time.
    stray = re.search(r"\d", re.sub(r"\d{5,}|\b\d[a-z]\d\d\b|\b(?:p\W*n|token|train)\D*\d+", "", rest))
    if stray or (len(found) > 1 and not agreed):
        return Time((), ambiguous(_("It can be read as more than one time.")))
    return Time((), HEDGED) if is_hedged(typed) else Time(agreed)


def _judge(time: Time, right: Collection[int], on_duty: Collection[int]) -> Verdict:
    if not any(each in right for each in time.minutes):
        return time.doubt or FALSE
    first = time.minutes[0]
    if first not in right and first in on_duty:
        return ambiguous(
            _("With no am or pm it is %(one)s or %(other)s, and this turn of duty takes in both."),
            one=shown(first),
            other=shown(time.minutes[1]),
        )
    return TRUE


def judge(typed: str, right: Collection[int], on_duty: Collection[int] = ()) -> Verdict:
    """4:57 is 16:57, unless 04:57 is among the minutes `on_duty` too."""
    return _judge(read(typed), right, on_duty)


def judge_within(typed: str, right: Collection[int]) -> Verdict:
    """A sentence that should give one of these minutes."""
    spelt = plain(typed)
    for each in (dates.taken_from(spelt)[1], spelt):
        found, rest = taken_from(each)
        found += [Time((60 * int(hour) + int(past),)) for hour, past in FOUR_FIGURES.findall(rest)]
        if found:
            break
    verdict = best(_judge(each, right, ()) for each in found)
    different = len({each.minutes for each in found})
    either = re.search(r"\| *(?:/|or) *\|", rest) and different > 1
    if verdict.true and (either or different > MOST_IN_A_SENTENCE):
        return ambiguous(_("It can be read as more than one time."))
    return verdict
