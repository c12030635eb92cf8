"""What counts as the right value of a register entry, however staff usually spell it."""

import datetime
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from blockworks.railway.hindi import in_english
from blockworks.railway.line import Line, Train
from blockworks.railway.reading import dates, figures, reasons, times, tokens, trains
from blockworks.railway.reading.verdict import FALSE, TRUE, Verdict, best, false, worst
from blockworks.railway.words import _, minute, tidy

from .deeds import Deed
from .exchange import Exchange

# The entries on which the floor under the register stands.
PARTICULARS = ("time", "pn", "token")
# A note's particulars may give so many figures besides those that are due.
SPARE_FIGURES = 3


@dataclass(frozen=True, slots=True)
class Check:
    """The test of what was typed. Called, it says only whether that is right."""

    judge: Callable[[str], Verdict]
    # What the entry records: one of PARTICULARS, train, balance, ticket, or nothing in particular.
    matter: str = ""
    exchange: Exchange | None = None
    # The same cell is tested again for every line that it might be on.
    _answers: dict[str, bool] = field(default_factory=dict, init=False, repr=False, compare=False)

    def __call__(self, typed: str) -> bool:
        if typed not in self._answers:
            self._answers[typed] = self.judge(typed).true
        return self._answers[typed]


class Value(NamedTuple):
    # A right value, to show and for the robot to write.
    model: str
    accepts: Check


def _if(test: Callable[[str], object]) -> Check:
    return Check(lambda typed: TRUE if test(typed) else FALSE)


def time(deeds: list[Deed], opened: float | None = None, must_round_up: bool = True) -> Value:
    """`opened` is when the turn of duty began."""
    exchange = Exchange.of(deeds, must_round_up)
    right = exchange.minutes()
    # Only a turn of twelve hours sees the same face of the clock twice.
    long_turn = opened is not None and exchange.ended - opened >= 12 * 3600
    on_duty = range(times.DAY) if long_turn else ()
    check = Check(lambda typed: times.judge(typed, right, on_duty), "time", exchange)
    return Value(minute(deeds[-1].time), check)


def or_else(value: Value, others: Sequence[Value]) -> Value:
    """The others are right too, but it is `value` that a finding explains."""
    check = value.accepts
    judges = [each.accepts.judge for each in (value, *others)]
    either = Check(lambda typed: best(judge(typed) for judge in judges), check.matter, check.exchange)
    return Value(value.model, either) if others else value


def any_time(model: float) -> Value:
    return Value(minute(model), Check(lambda typed: times.judge(typed, range(times.DAY)), "time"))


def _day(line: Line, moment: float) -> datetime.date:
    return datetime.date.fromisoformat(line.date) + datetime.timedelta(seconds=moment)


def date(line: Line, moments: list[float]) -> Value:
    days = {_day(line, moment) for moment in (min(moments), max(moments))}
    return Value(f"{_day(line, moments[-1]):%d-%m-%Y}", Check(lambda typed: dates.judge(typed, days)))


def one_of(model: str, *others: str) -> Value:
    right = {tidy(each) for each in (model, *others)}

    def judge(typed: str) -> Verdict:
        if tidy(typed) in right or tidy(in_english(typed)) in right:
            return TRUE
        return trains.judge_direction(typed, model) if model.lower() in trains.DIRECTIONS else FALSE

    return Value(model, Check(judge))


def description(kind: str) -> Value:
    return Value(kind, Check(lambda typed: trains.judge_description(typed, kind), "train"))


def of_train(column: str, train: Train, told: Iterable[str] = ()) -> Value:
    """Its number, description or direction. `told` are the numbers that the other end gave it."""
    numbers = list(dict.fromkeys([train.id, *told]))

    def judge(typed: str) -> Verdict:
        if column == "description":
            return trains.judge_description(typed, train.description, train)
        if column == "direction":
            return trains.judge_direction(typed, train.direction, train)
        return best(trains.judge_number(typed, number, train) for number in numbers)

    models = {"description": train.description, "direction": train.direction.title()}
    return Value(models.get(column, train.id), Check(judge, "train"))


def private_number(said: str) -> Value:
    if not said.isdecimal():
        return Value(said, Check(one_of(said).accepts.judge, "pn"))
    return Value(said, Check(lambda typed: figures.judge(typed, "pn", int(said)), "pn"))


def token(engravings: list[tuple[Any, str]], looks: Mapping[str, str]) -> Value:
    model = f"{engravings[0][0]} {engravings[0][1]}"

    def judge(typed: str) -> Verdict:
        # What the other end told may be no number or class at all, and is right as it was told.
        return best(
            tokens.judge(typed, int(number), letter, looks)
            if str(number).isdecimal() and re.fullmatch("[A-Z]", letter)
            else one_of(f"{number} {letter}").accepts.judge(typed)
            for number, letter in engravings
        )

    return Value(model, Check(judge, "token"))


def initials(model: str) -> Value:
    return Value(model, _if(lambda typed: any(char.isalpha() for char in typed)))


def figure(label: str, number: int) -> Value:
    """A remark that gives a balance or a ticket's number."""
    check = Check(lambda typed: figures.judge_within(typed, label.lower(), number), label.lower())
    return Value(f"{label} {number}", check)


def figure_within(label: str, number: int, due: Sequence[int]) -> Value:
    """One of the figures `due` in a note's particulars."""

    def judge(typed: str) -> Verdict:
        verdict = figures.judge_within(typed, label.lower(), number, due, SPARE_FIGURES)
        lacking = false(_("It does not give the figure %(number)s."), number=number)
        return lacking if verdict == FALSE else verdict

    return Value(f"{label} {number}".strip(), Check(judge))


def _in_words(model: str, is_there: Callable[[str], object], denials: Sequence[str]) -> Value:
    def judge(typed: str) -> Verdict:
        if reasons.only_denies(typed, denials):
            return false(_("That is the opposite of what happened."))
        return TRUE if is_there(typed) else FALSE

    return Value(model, Check(judge))


def words(model: str, denials: Sequence[str] = ()) -> Value:
    """A reason or result in the writer's own words. It must be there; its wording is not graded."""
    # Words that only label a figure may be left out.
    return _in_words(model, lambda typed: reasons.is_only_labels(model) or reasons.words(typed), denials)


def reason(model: str, denials: Sequence[str] = ()) -> Value:
    """The same in Remarks, where a balance must not pass for it."""
    return _in_words(model, lambda typed: not reasons.is_only_labels(typed), denials)


def time_within(deeds: list[Deed], must_round_up: bool = True) -> Value:
    exchange = Exchange.of(deeds, must_round_up)
    right = exchange.minutes()
    return Value(minute(deeds[-1].time), Check(lambda typed: times.judge_within(typed, right), "", exchange))


def day_within(line: Line, moment: float) -> Value:
    day = _day(line, moment)
    return Value(f"on {day:%d-%m-%Y}", Check(lambda typed: dates.judge_within(typed, day)))


def all_of(parts: list[Value]) -> Value:
    exchange = next((part.accepts.exchange for part in parts if part.accepts.exchange), None)
    check = Check(lambda typed: worst(part.accepts.judge(typed) for part in parts), "", exchange)
    return Value(" ".join(part.model for part in parts), check)
