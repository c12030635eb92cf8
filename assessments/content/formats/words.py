"""The words.yaml of a rule book, and that of a family."""

import datetime

from msgspec import field

from blockworks.datafiles import Format, Number
from blockworks.railway.desk_words import CommonWords, Form, Phrase, StaffNotice
from blockworks.railway.line import Habits

from .drills import TimeOfDay


class Place(Format, frozen=True, kw_only=True):
    name: str
    code: str


class TrainKind(Format, frozen=True, kw_only=True):
    description: str
    # Its Is line clear, where that goes by the kind of train.
    code: str = ""
    prefix: str = ""
    numbers: tuple[int, int]


class PrivateNumbers(Format, frozen=True, kw_only=True):
    """How many a sheet has, and the range that they are drawn from."""

    count: int
    from_: int = field(name="from")
    to: int


class BookHabits(Habits, frozen=True, kw_only=True):
    """How long things take, in seconds."""

    leaving: Number
    entering: Number
    minutes_out: Number


class FailureWorking(Format, frozen=True, kw_only=True):
    """What it takes to suspend block working, which every desk must therefore have."""

    # By group.
    phrases: dict[str, tuple[str, ...]]
    forms: tuple[str, ...]
    duties: dict[str, str]
    facts: dict[str, str]


class BookWords(CommonWords, frozen=True, kw_only=True):
    """A rule book's codes, phrases, forms and register, and what a seed chooses from."""

    title: str = ""
    edition: str = ""
    stations: tuple[Place, ...]
    trains: tuple[TrainKind, ...]
    token_classes: tuple[str, ...]
    private_numbers: PrivateNumbers | None = None
    # Each of these is the least and the most.
    counters: tuple[int, int] = (0, 0)
    running_time: tuple[int, int]
    hours: tuple[int, int]
    first_date: datetime.date
    plain_start: TimeOfDay
    habits: BookHabits
    # What replaces each Indian term in the railway's sentences.
    terms: dict[str, str] = {}
    balance_in_remarks: bool = False
    # These two are in groups, and a drill names the groups that it offers.
    phrases: dict[str, dict[str, Phrase]]
    duties: dict[str, dict[str, str]]
    forms: dict[str, Form]
    notices: dict[str, StaffNotice] = {}
    failure_working: FailureWorking | None = None


class FamilyWords(Format, frozen=True, kw_only=True):
    """What a family adds to its rule book's words. On its own desks, each replaces any other of that name."""

    phrases: dict[str, dict[str, Phrase]] = {}
    duties: dict[str, dict[str, str]] = {}
    forms: dict[str, Form] = {}
