"""A step table: as its file has it, and as it is written out for a snapshot."""

from typing import Literal

from msgspec import UNSET, UnsetType, field

from blockworks.datafiles import Format, Indexable, Number, OneOf

# One step, or a list of them. "name.id" is a step of the working that has that name.
StepIds = str | tuple[str, ...]

# The keys, of steps and of register entries, whose values name steps.
STEP_LINKS = ("after", "needs", "answers", "calls", "gate", "until", "during")
ENTRY_LINKS = ("due", "time", "said", "token", "balance", "clock", "since", "serial", "figures")


def step_ids(ids: StepIds | None) -> tuple[str, ...]:
    return () if not ids else (ids,) if isinstance(ids, str) else ids


class StepOrPassage(OneOf):
    __slots__ = ()


class TableStep(Indexable, StepOrPassage, frozen=True, kw_only=True):
    """A step that a `seat` must `do`, or a milestone that comes `when` something happens `at` an end."""

    step: str
    text: str
    why: str = ""
    # Its own paragraph, if not the table's.
    rule: str = ""
    seat: str = ""
    do: str = ""
    at: str = ""
    when: str = ""
    # The steps that must come first. With None, that is the required step above it.
    after: StepIds | None = None
    # Steps without which it is excused. They come first too, unless it may be done `soon`.
    needs: StepIds = ()
    soon: bool = False
    # The signal or phrase that it replies to, and the steps that it calls attention for.
    answers: StepIds = ()
    calls: StepIds = ()
    # The other end's word or signal, without which it must not be done or answered.
    gate: StepIds = ()
    # Shorthand for a call attention before it, and for an acknowledgement after it.
    call: bool = False
    ack: bool = False
    optional: bool = False
    minor: bool = False
    major: bool = False
    # The attempt fails without it or, on a `never` step, by it.
    vital: bool = False
    # Seconds allowed from its `needs`.
    within: Number | None = None
    # An act that takes it back, and the step up to which it must stand.
    undone_by: str = ""
    until: str = ""
    # It must not be done between its `needs` and its `until`.
    never: bool = False
    # It is a test, done rightly when the lock refuses it.
    refused: bool = False
    # Other codes or positions that will do.
    also: tuple[str, ...] = ()
    # A key is taken out only until this milestone.
    during: str = ""
    # On a milestone: a step that follows it is out of order if it never happens.
    awaited: bool = False
    # It need only be done before the section's last working.
    loose: bool = False
    # The plunger may be held after this answer, instead of with it.
    or_after: bool = False
    unacknowledged: bool = False
    either_end: bool = False
    # In a detour's table: the fact without which it is left out, and the one without which it is optional.
    only_if: str = ""
    needed_if: str = ""


class StepChange(Format, frozen=True, kw_only=True):
    """New values for the keys of a step. Null takes a key away."""

    step: str | UnsetType = UNSET
    text: str | UnsetType = UNSET
    why: str | UnsetType | None = UNSET
    rule: str | UnsetType | None = UNSET
    seat: str | UnsetType | None = UNSET
    do: str | UnsetType | None = UNSET
    at: str | UnsetType | None = UNSET
    when: str | UnsetType | None = UNSET
    after: StepIds | UnsetType | None = UNSET
    needs: StepIds | UnsetType | None = UNSET
    soon: bool | UnsetType | None = UNSET
    answers: StepIds | UnsetType | None = UNSET
    calls: StepIds | UnsetType | None = UNSET
    gate: StepIds | UnsetType | None = UNSET
    optional: bool | UnsetType | None = UNSET
    minor: bool | UnsetType | None = UNSET
    major: bool | UnsetType | None = UNSET
    vital: bool | UnsetType | None = UNSET
    within: Number | UnsetType | None = UNSET
    undone_by: str | UnsetType | None = UNSET
    until: str | UnsetType | None = UNSET
    never: bool | UnsetType | None = UNSET
    refused: bool | UnsetType | None = UNSET
    also: tuple[str, ...] | UnsetType | None = UNSET
    during: str | UnsetType | None = UNSET
    awaited: bool | UnsetType | None = UNSET
    loose: bool | UnsetType | None = UNSET
    or_after: bool | UnsetType | None = UNSET
    unacknowledged: bool | UnsetType | None = UNSET
    either_end: bool | UnsetType | None = UNSET
    only_if: str | UnsetType | None = UNSET
    needed_if: str | UnsetType | None = UNSET


class Extent(Format, frozen=True, kw_only=True):
    """Which steps of a table are wanted, and how they differ."""

    from_: str | None = field(default=None, name="from")
    to: str | None = None
    without: tuple[str, ...] | None = None
    change: dict[str, StepChange] | None = None
    # False leaves the register entries behind.
    register: bool | None = None


class Passage(Extent, StepOrPassage, frozen=True, kw_only=True):
    """Steps borrowed from another table, with their register entries and their paragraph."""

    take: str
    # Put before each id, to keep them apart from this table's.
    prefix: str = ""
    # The two roles change places.
    swap: bool = False


class TablePart(Extent, frozen=True, kw_only=True):
    """A table, or part of one. Its ends may be named by the table's `marks`."""

    table: str
    # The last step, which is tried and refused.
    tries: str | None = None


class TableEntry(Format, frozen=True, kw_only=True):
    """An entry in the register: a `column` of the train's row, or a `note` across the page."""

    column: str = ""
    note: str = ""
    due: str
    seat: str = ""
    ink: Literal["blue", "red", "any"] | None = None
    # Seconds in which to write it, if not the rubric's.
    within: Number | None = None
    rule: str = ""
    # The steps that its value comes from.
    time: StepIds = ()
    said: StepIds = ()
    token: StepIds = ()
    balance: StepIds = ()
    serial: StepIds = ()
    clock: StepIds = ()
    figures: StepIds = ()
    # A reason in the writer's own words, of which this is a model, and the step since which it can be known.
    words: str = ""
    since: StepIds = ()
    # A note gives the counters' readings, or the date.
    counters: bool = False
    dated: bool = False


class TableHeading(Indexable, frozen=True, kw_only=True):
    title: str
    rule: str
    roles: dict[str, str]
    # The reason for each step that gives none of its own.
    why: str = ""
    # Names for steps, by which a drill that serves several instruments can ask for a part.
    marks: dict[str, str] = {}
    # It begins with line clear already taken, although it asks for it again.
    line_clear_taken: bool = False


class TableFile(TableHeading, frozen=True, kw_only=True):
    """A step table, in the manual's order and numbering."""

    steps: tuple[StepOrPassage, ...]
    register: tuple[TableEntry, ...] = ()


class Table(TableHeading, frozen=True, kw_only=True):
    """A table with every passage, call and acknowledgement written out."""

    id: str
    steps: tuple[TableStep, ...]
    register: tuple[TableEntry, ...]
