"""What counts as the right value of a register entry, however staff usually spell it."""

import datetime
import re
from collections.abc import Callable
from typing import Any

from blockworks.railway.hindi import in_english
from blockworks.railway.line import Line
from blockworks.railway.words import minute, plain_digits, tidy

from .deeds import Deed

# The clock on a desk may be a little off the server's.
SLACK = 2.0
SPELLINGS = {"UP": ("U",), "DOWN": ("DN", "D")}


# A right value, to show and for the robot to write, and the test of what was typed.
Value = tuple[str, Callable[[str], bool]]


def numbers(typed: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"[0-9]+", plain_digits(typed))]


def _minutes(typed: str) -> int | None:
    found = re.fullmatch(
        r"\s*([0-9]{1,2})\W*([0-9]{2})\s*(?:hrs?\.?|h)?\s*", plain_digits(typed), re.IGNORECASE
    )
    return (int(found[1]) * 60 + int(found[2])) % 1440 if found and int(found[2]) < 60 else None


def time(deeds: list[Deed]) -> Value:
    first, last = min(deed.time for deed in deeds) - SLACK, max(deed.event.time for deed in deeds) + SLACK
    right = {_minutes(minute(time)) for time in (*range(int(first), int(last), 60), last)}
    return minute(deeds[-1].time), lambda typed: _minutes(typed) in right


def date(line: Line, times: list[float]) -> Value:
    days = [datetime.date.fromisoformat(line.date) + datetime.timedelta(seconds=moment) for moment in times]

    def accepts(typed: str) -> bool:
        for day in days:
            spelt = re.sub(f"{day:%b}[a-z]*", f" {day.month} ", typed, flags=re.IGNORECASE)
            short = [day.day, day.month]
            forms = (short, [*short, day.year], [*short, day.year % 100], [day.year, day.month, day.day])
            if numbers(spelt) in forms or tidy(typed) in (f"{day:%d%m%Y}", f"{day:%d%m%y}"):
                return True
        return False

    return f"{days[-1]:%d-%m-%Y}", accepts


def one_of(model: str, *others: str) -> Value:
    right = {tidy(each) for each in (model, *others, *SPELLINGS.get(tidy(model), ()))}
    return model, lambda typed: tidy(typed) in right or tidy(in_english(typed)) in right


def description(kind: str) -> Value:
    # Staff shorten these: Pass, Exp, Gds.
    whole = tidy(kind)
    short = whole[0] + re.sub("[AEIOU]", "", whole[1:])

    def accepts(typed: str) -> bool:
        return (
            whole in tidy(in_english(typed))
            # Where trains go by class, its number is enough.
            or numbers(typed) == numbers(kind) != []
            or tidy(typed) == short
            or (len(tidy(typed)) > 2 and whole.startswith(tidy(typed)))
        )

    return kind, accepts


def token(engravings: list[tuple[Any, str]]) -> Value:
    def accepts(typed: str) -> bool:
        letters = re.findall(r"(?<![A-Z])[A-Z](?![A-Z])", typed.upper())
        return any(numbers(typed) == numbers(str(number)) and letters == [c] for number, c in engravings)

    return f"{engravings[0][0]} {engravings[0][1]}", accepts


def any_time(model: float) -> Value:
    return minute(model), lambda typed: _minutes(typed) is not None


def initials(model: str) -> Value:
    return model, lambda typed: any(char.isalpha() for char in typed)


def figure(label: str, number: int) -> Value:
    return f"{label} {number}".strip(), lambda typed: number in numbers(typed)


def words(model: str) -> Value:
    """A reason or result in the writer's own words. It must be there; its wording is not graded."""
    return model, lambda typed: any(
        w not in ("BALANCE", "BAL", "TOKEN", "TOKENS")
        for w in re.findall(r"[^\W\d_]{2,}|[^\x00-\x7f\d]", typed.upper())
    )


def time_within(deeds: list[Deed]) -> Value:
    model, accepts = time(deeds)
    return model, lambda typed: any(map(accepts, re.findall(r"[0-9]{1,2}[:.]?[0-9]{2}", plain_digits(typed))))


def day_within(line: Line, moment: float) -> Value:
    model = date(line, [moment])[0]
    return f"on {model}", lambda typed: numbers(model)[0] in numbers(typed)


def all_of(parts: list[Value]) -> Value:
    return " ".join(model for model, _ in parts), lambda typed: all(accepts(typed) for _, accepts in parts)
