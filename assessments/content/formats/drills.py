"""A drill's file, and the scenario that is worked out from it.

Variants and shared files are laid over one another, so a key that is not given is None.
"""

from typing import TYPE_CHECKING, Annotated

from msgspec import Meta, field

from blockworks.datafiles import Format, Indexable, Number, partial
from blockworks.railway.line import End, Train

from .faults import FaultItem, RevealedFault
from .instruments import InstrumentSummary
from .tables import StepIds, TablePart

TimeOfDay = Annotated[str, Meta(pattern=r"^[0-9]{1,2}:[0-5][0-9]$")]

if TYPE_CHECKING:
    TrainTraits = Format
    EndTraits = Format
else:
    # Any field of the railway's own part, but for those that follow from where it is on the line.
    TrainTraits = partial("TrainTraits", Train, ("id", "direction", "end", "onward"))
    EndTraits = partial("EndTraits", End, ("id", "seat", "far", "section", "fittings", "locks"))


class DrillTrain(TrainTraits, frozen=True, kw_only=True):
    """A train's stations in order, with any fields of `railway.line.Train`."""

    route: Annotated[tuple[str, ...], Meta(min_length=2)]
    description: str | None = None
    phase: str | None = None
    kind: str | None = None
    wants: tuple[str, ...] | None = None
    handing: dict[str, str] | None = None


class DrillWorking(TablePart, Indexable, frozen=True, kw_only=True):
    """One table, to be worked once."""

    train: str = ""
    # The stations in the order of the table's roles. With None, they are the first two.
    between: tuple[str, str] | None = None
    # Other workings name its steps as "name.id".
    name: str = ""
    after: StepIds = ()
    # For an act of its table, further steps that it needs.
    waits: dict[str, StepIds] = {}
    # It does not follow the working before it.
    beside: bool = False
    # It is excused if it is never begun.
    may_wait: bool = False
    # It begins when its train is at the station.
    when_here: bool | None = None
    # The ink of those entries that name none.
    ink: str = ""


class DrillCue(Format, frozen=True, kw_only=True):
    """Something that staff do or say. `railway.line.Script` explains the keys that it shares."""

    # The events that it awaits, each "end kind what train" with any tail left off, and `|` between alternatives.
    when: tuple[str, ...] = ()
    in_order: bool | None = None
    line_closed: bool | None = None
    delay: Number = 0
    not_before: TimeOfDay | None = None
    at: str
    # With None, it is heard where it happens.
    heard_at: tuple[str, ...] | None = None
    who: str | None = None
    says: str | None = None
    # Effects of `railway/staff.py` and `mishaps.py`, each with its arguments as name=value.
    do: tuple[str, ...] = ()


class Timetable(Format, frozen=True, kw_only=True):
    """A seeded shift."""

    table: str
    trains: Annotated[int, Meta(ge=1)]
    # The least and the most between one train and the next.
    minutes: tuple[int, int]


class Epilogue(Format, frozen=True, kw_only=True):
    """What came of it in life."""

    title: str
    text: str


class Story(Indexable, frozen=True, kw_only=True):
    """The keys that a drill, a variant and a file that drills are `like` may all have."""

    # The seats, in line order, and what each is told.
    stations: tuple[str, ...] | None = None
    briefs: dict[str, str] | None = None
    # Paragraphs that it exercises, beyond those that its tables cite.
    covers: tuple[str, ...] | None = None
    epilogue: Epilogue | None = None
    trains: dict[str, DrillTrain] | None = None
    workings: tuple[DrillWorking, ...] | None = None
    # Workings that come after those of whichever variant is chosen.
    also: tuple[DrillWorking, ...] | None = None
    # A train that no working asks for, and the table by which it may be sent.
    following: DrillWorking | None = None
    timetable: Timetable | None = None
    cues: dict[str, DrillCue] | None = None
    # Acts done before it begins, and whether three earlier trains are in the register.
    prelude: tuple[str, ...] | None = None
    history: bool | None = None
    start: TimeOfDay | None = None
    # What the desk offers from the rule book's words, and the true values of their blanks.
    phrases: tuple[str, ...] | None = None
    forms: tuple[str, ...] | None = None
    duties: tuple[str, ...] | None = None
    facts: dict[str, str] | None = None
    # By end: the keys in its locks, its tokens, and any other fields. By section: another instrument.
    fittings: dict[str, dict[str, str]] | None = None
    balance: dict[str, int] | None = None
    ends: dict[str, EndTraits] | None = None
    sections: dict[str, str] | None = None
    # The circumstance, by edition or family, and `with` any keys that differ. If it is empty, any may arise.
    failure: dict[str, str | FaultItem] | None = None
    faults_from_drills: bool | None = None
    # Workings to put among a failure's own: before the suspension, during it, after the train on paper, and last.
    danger: tuple[DrillWorking, ...] | None = None
    meanwhile: tuple[DrillWorking, ...] | None = None
    then_on_paper: tuple[DrillWorking, ...] | None = None
    then: tuple[DrillWorking, ...] | None = None
    # Further events that the cure awaits.
    and_after: tuple[str, ...] | None = None

    def __post_init__(self) -> None:
        for key, value in (self.failure or {}).items():
            if (key == "with") == isinstance(value, str):
                raise ValueError(f"under “failure”, “with” alone holds keys, so “{key}” is wrong")


class Variant(Story, frozen=True, kw_only=True):
    title: str
    # The instruments that it is for, if not all of the drill's.
    only: tuple[str, ...] | None = None


class Differences(Story, frozen=True, kw_only=True):
    """How a drill that serves several families differs on one."""

    title: str | None = None
    summary: str | None = None
    # A file in the rule book's folder, from which to take whatever is not said here.
    like: str | None = None
    # The first is the plain one.
    variants: dict[str, Variant] | None = None


class DrillFile(Differences, frozen=True, kw_only=True):
    """A drill: which line, which trains, and which tables are worked in what order."""

    title: str
    summary: str
    stations: Annotated[tuple[str, ...], Meta(min_length=2)]
    # The instruments that it is for, if not all that its folder serves.
    instruments: tuple[str, ...] | None = None
    for_: dict[str, Differences] | None = field(default=None, name="for")

    @property
    def stories(self) -> list[Story]:
        return [self, *(self.variants or {}).values()]


class Scenario(DrillFile, frozen=True, kw_only=True):
    """A drill as it is for one run."""

    variant: str
    workings: tuple[DrillWorking, ...] = ()
    fault: RevealedFault | None = None
    # The instrument of each section, in line order.
    fitted: tuple[InstrumentSummary, ...] = ()
