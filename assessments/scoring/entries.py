"""The register entries that a run has made due, each with what counts as right."""

import datetime
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from blockworks.railway.line import Line
from blockworks.railway.words import minute, plain_digits, tidy

from .deeds import Deed
from .ledger import Ledger
from .plan import Working

# The clock on a desk may be a little off the server's.
SLACK = 2.0
SPELLINGS = {"UP": ("U",), "DOWN": ("DN", "D")}


@dataclass(frozen=True)
class Entry:
    working: Working
    data: Mapping[str, Any]
    end: str
    column: str
    # A right value, to show and for the robot to write.
    model: str
    accepts: Callable[[str], bool]
    due: Deed
    # Writing it before this moment is guesswork.
    knowable: float = 0.0

    @property
    def ink(self) -> str:
        return str(self.data.get("ink") or self.working.data.get("ink") or "blue")


Value = tuple[str, Callable[[str], bool]]


def numbers(typed: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"[0-9]+", plain_digits(typed))]


def _minutes(typed: str) -> int | None:
    found = re.fullmatch(
        r"\s*([0-9]{1,2})\W*([0-9]{2})\s*(?:hrs?\.?|h)?\s*", plain_digits(typed), re.IGNORECASE
    )
    return (int(found[1]) * 60 + int(found[2])) % 1440 if found and int(found[2]) < 60 else None


def _time(deeds: list[Deed]) -> Value:
    first, last = min(deed.time for deed in deeds) - SLACK, max(deed.event.time for deed in deeds) + SLACK
    right = {_minutes(minute(time)) for time in (*range(int(first), int(last), 60), last)}
    return minute(deeds[-1].time), lambda typed: _minutes(typed) in right


def _date(line: Line, times: list[float]) -> Value:
    days = [datetime.date.fromisoformat(line.date) + datetime.timedelta(seconds=time) for time in times]

    def accepts(typed: str) -> bool:
        for day in days:
            spelt = re.sub(f"{day:%b}[a-z]*", f" {day.month} ", typed, flags=re.IGNORECASE)
            short = [day.day, day.month]
            forms = (short, [*short, day.year], [*short, day.year % 100], [day.year, day.month, day.day])
            if numbers(spelt) in forms or tidy(typed) in (f"{day:%d%m%Y}", f"{day:%d%m%y}"):
                return True
        return False

    return f"{days[-1]:%d-%m-%Y}", accepts


def _one_of(model: str, *others: str) -> Value:
    right = {tidy(each) for each in (model, *others, *SPELLINGS.get(tidy(model), ()))}
    return model, lambda typed: tidy(typed) in right


def _description(description: str) -> Value:
    # Staff shorten these: Pass, Exp, Gds.
    whole = tidy(description)
    short = whole[0] + re.sub("[AEIOU]", "", whole[1:])

    def accepts(typed: str) -> bool:
        return (
            whole in tidy(typed)
            or tidy(typed) == short
            or (len(tidy(typed)) > 2 and whole.startswith(tidy(typed)))
        )

    return description, accepts


def _token(engravings: list[tuple[Any, str]]) -> Value:
    def accepts(typed: str) -> bool:
        letters = re.findall(r"(?<![A-Z])[A-Z](?![A-Z])", typed.upper())
        return any(numbers(typed) == numbers(str(number)) and letters == [c] for number, c in engravings)

    return f"{engravings[0][0]} {engravings[0][1]}", accepts


def _told(ledger: Ledger, working: Working, act: str, end: str) -> list[Mapping[str, str]]:
    """What the other end said. Writing down a figure wrongly told is not the writer's mistake."""
    steps = (step for step in working.steps.values() if step.act == act and step.end != end)
    return [
        ledger.deeds[step].event.data["args"]
        for step in steps
        if step in ledger.deeds and ledger.deeds[step].act == act
    ]


def _of_train(line: Line, ledger: Ledger, working: Working, column: str, end: str) -> Value:
    train = line.trains[working.train]
    if column == "train":
        return _one_of(train.id, *(said["train"] for said in _told(ledger, working, "say ask", end)))
    return _description(train.description) if column == "description" else _one_of(train.direction.title())


def _value(
    line: Line, ledger: Ledger, working: Working, data: Mapping[str, Any], end: str, due: Deed
) -> Value | None:
    def deeds(key: str) -> list[Deed]:
        ids = data[key] if isinstance(data[key], list) else [data[key]]
        return [ledger.deeds[step] for id in ids if (step := working.steps.get(id)) in ledger.deeds and step]

    column = data["column"]
    source = next((key for key in ("time", "said", "token", "balance") if key in data), None)
    if source and not deeds(source):
        return None
    if source == "time":
        return _time(deeds("time"))
    if source:
        facts = deeds(source)[0].event.data
        if source == "said":
            return _one_of(facts["args"][column]) if facts["args"].get(column) else None
        if source == "balance":
            return f"Balance {facts['balance']}", lambda typed: facts["balance"] in numbers(typed)
        told = [(said["token"], said["class"]) for said in _told(ledger, working, "say token", end)]
        return _token([(facts["token"], facts["token_class"]), *told])
    if column == "date":
        return _date(
            line,
            [
                *(
                    deed.time
                    for deed in (ledger.deeds[s] for s in working.steps.values() if s in ledger.deeds)
                ),
                due.time,
            ],
        )
    if column == "initials":
        return "SM", lambda typed: any(char.isalpha() for char in typed)
    return _of_train(line, ledger, working, column, end)


def due_entries(line: Line, ledger: Ledger, working: Working) -> Iterator[Entry]:
    for data in working.table.get("register", []):
        due = ledger.deeds.get(working.steps[data["due"]])
        for role in [data["seat"]] if "seat" in data else working.data["seats"]:
            end = working.end(role)
            if due and (value := _value(line, ledger, working, data, end, due)):
                timed = [ledger.deeds.get(working.steps[id]) for id in data.get("time", [])]
                knowable = min((deed.time for deed in timed if deed), default=0.0)
                yield Entry(working, data, end, data["column"], *value, due, knowable)
