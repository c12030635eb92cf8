"""The rubric, and the results and findings that are stored.

A key that the first scorer did not write is None in its results.
"""

from typing import TypedDict

from msgspec import UNSET, UnsetType, field

from blockworks.datafiles import Format, Indexable, Number
from blockworks.railway.words import Text

from .drills import Epilogue
from .faults import RevealedFault


class Weights(Format, frozen=True, kw_only=True):
    procedure: Number
    register: Number


class Allowances(Format, frozen=True, kw_only=True):
    """In seconds."""

    to_answer: Number
    to_hold: Number
    to_enter: Number
    to_act: Number


class Rubric(Indexable, frozen=True, kw_only=True):
    """The figures from which marks are worked out."""

    # A class's own are "C1", "C2" and so on, and bear its name.
    version: int | str = 0
    class_name: str | None = field(default=None, name="class")
    # Marks off for a finding.
    minor: Number
    major: Number
    weights: Weights
    pass_mark: Number
    # The percentage of a register's times, private numbers and tokens that must be true.
    register_floor: Number | None = None
    seconds: Allowances


class FindingSummary(Indexable, frozen=True, kw_only=True, forbid_unknown_fields=False):
    """What a finding is about, for pages that count findings and do not show them whole."""

    area: str
    kind: str
    severity: str
    rule: str
    table: str | None
    step: str | None
    happened: Text | None
    # An instructor has set it aside.
    waived: bool = False

    def named(self, name: str) -> object:
        """A parameter of the sentence that says what happened."""
        return self.happened.params.get(name) if self.happened else None


class StoredFinding(FindingSummary, frozen=True, kw_only=True, forbid_unknown_fields=True):
    time: Number | None
    # The place among the run's events of the moment that it concerns.
    event: int | None
    due: Text | None
    why: Text | None
    # The three sentences together, in English.
    text: str
    # How many of the register's times, private numbers and tokens it cost.
    particulars: int = 0
    vital: bool = False
    # Its key, if an instructor added it.
    added: str = ""
    # In a transcript's report, the line that it concerns.
    line: int | UnsetType | None = UNSET


class WorkedStep(Format, frozen=True, kw_only=True):
    step: str
    seat: str
    text: str
    own: bool
    status: str
    # `did` is then the second try, which was right.
    put_right: bool
    did: Text | None
    time: Number | None
    vital: bool = False


class WorkedTable(Format, frozen=True, kw_only=True):
    id: str
    title: str
    rule: str
    train: str
    steps: tuple[WorkedStep, ...]
    detour: str = ""
    given_up: bool = False
    # It is the rest of a table that a detour broke into.
    continued: bool = False


class FindingSummaries(Format, frozen=True, kw_only=True, forbid_unknown_fields=False):
    """A seat's result, read only for what its findings are about."""

    findings: tuple[FindingSummary, ...]


class Findings(Format, frozen=True, kw_only=True, forbid_unknown_fields=False):
    """A seat's result, read only for its findings."""

    findings: tuple[StoredFinding, ...]


class SeatResult(Indexable, frozen=True, kw_only=True):
    scorer: int | None = None
    passed: bool
    score: int
    procedure: int
    register: int
    void: bool | None = None
    failed_by: tuple[str, ...] | None = None
    # As in `scoring.completion.Completion`.
    began: bool
    finished: bool
    reached: Number
    completed: Number | None = None
    cut_short: bool | None = None
    # How many were right and how many due. A count that an amendment changed is also kept as it was scored.
    entries: tuple[int, int]
    entries_scored: tuple[int, int] | None = None
    particulars: tuple[int, int] | None = None
    particulars_scored: tuple[int, int] | None = None
    # By kind of entry, as in `scoring.entry_kinds.Streak`. They earn no marks: the coach reads them in later runs.
    streaks: dict[str, tuple[int, int]] | None = None
    findings: tuple[StoredFinding, ...]
    tables: tuple[WorkedTable, ...]
    fault: RevealedFault | None = None
    epilogue: Epilogue | None = None

    @property
    def counted(self) -> list[StoredFinding]:
        return [each for each in self.findings if not each.waived]


class RefusedLine(TypedDict):
    line: int
    reason: str


class Result(Format, frozen=True, kw_only=True):
    drill: str
    # In a transcript's report, the lines that were refused.
    refused: tuple[RefusedLine, ...] | None = None
    rubric: Rubric
    scorer: int
    finished: bool
    seats: dict[str, SeatResult]
