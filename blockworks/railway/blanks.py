"""Where the true value of a blank comes from. A phrase or form names these under `means`."""

import datetime
from collections.abc import Callable

from .line import End, Line, Token, Train
from .words import minute

# What is said of an earlier train when there was none.
NIL = "Nil"

ONES = [
    "zero",
    "one",
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve",
    "thirteen",
    "fourteen",
    "fifteen",
]
ONES += ["sixteen", "seventeen", "eighteen", "nineteen"]
TENS = ["-", "-", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]


def in_words(number: str) -> list[str]:
    """A two-digit number as it may be written out: whole, or digit by digit."""
    if not (number.isascii() and number.isdigit() and len(number) <= 2):
        return [""]
    value = int(number)
    whole = ONES[value] if value < 20 else TENS[value // 10] + (f" {ONES[value % 10]}" if value % 10 else "")
    return [whole, " ".join(ONES[int(digit)] for digit in number)]


def _number(train: Train | None) -> str:
    return train.id if train else ""


def offered(line: Line, end: End) -> str:
    return end.heard.get("train") or _number(line.expected(line.far(end)))


def _token(line: Line, end: End) -> Token | None:
    section = line.sections[end.section]
    return line.tokens.get(section.token_out or next(iter(section.strays), ""))


def _minute(time: float | None) -> str:
    return "" if time is None else minute(time)


def _message(line: Line, end: End) -> str:
    """Station code, month and serial (SCR A 8.4 to 8.10)."""
    return f"{line.stations[end.seat].code}/{datetime.date.fromisoformat(line.date).month}/{end.messages + 1}"


def _past(place: int, part: int) -> Callable[[Line, End], str]:
    def source(line: Line, end: End) -> str:
        past = line.sections[end.section].past
        return past[-place][part] if len(past) >= place else NIL

    return source


SOURCES: dict[str, Callable[[Line, End], str]] = {
    "station": lambda line, end: line.name(end),
    "far-station": lambda line, end: line.name(line.far(end)),
    "outgoing": lambda line, end: _number(line.expected(end)),
    "offered": offered,
    "asked-for": lambda line, end: offered(line, line.far(end)),
    "incoming": lambda line, end: _number(line.expected(line.far(end))),
    "signalled": lambda line, end: line.sections[end.section].last_in or _number(line.expected(end)),
    "description": lambda line, end: train.description if (train := line.expected(end)) else "",
    "direction": lambda line, end: end.direction,
    "direction-in": lambda line, end: line.far(end).direction,
    "token-number": lambda line, end: str(token.number) if (token := _token(line, end)) else "",
    "token-class": lambda line, end: token.token_class if (token := _token(line, end)) else "",
    "balance": lambda line, end: str(len(end.magazine)),
    "given": lambda line, end: end.given[1] if end.given else "",
    "heard-in-words": lambda line, end: in_words(end.heard.get("pn", ""))[0],
    "message": _message,
    "quoted": lambda line, end: end.heard.get("message", ""),
    "serial": lambda line, end: str(end.tickets + 1),
    "means": lambda line, end: line.sections[end.section].means,
    "failed": lambda line, end: _minute(line.sections[end.section].failed_at),
    "asked": lambda line, end: _minute(line.sections[end.section].asked_at),
    "answered": lambda line, end: _minute(line.sections[end.section].answered_at),
    "rectified": lambda line, end: _minute(line.sections[end.section].rectified_at),
    "entered": lambda line, end: _minute(line.sections[end.section].entered_at),
    "cleared": _past(1, 2),
    **{f"past-train{place}": _past(place, 0) for place in (1, 2, 3)},
    **{f"past-pn{place}": _past(place, 1) for place in (1, 2, 3)},
}
