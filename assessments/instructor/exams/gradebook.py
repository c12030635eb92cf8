"""Where candidates stand in exams, in a fixed number of queries."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from uuid import UUID

from django.db.models import F

from assessments.instructor.exams.models import Decision, Exam, Paper, Sitting
from assessments.models.marks import COLUMNS, Marks
from blockworks.models import Seat


@dataclass(frozen=True)
class HeldSeat:
    """A seat that the candidate took."""

    run_id: UUID
    letter: str
    robot: bool
    ended: bool
    marks: Marks | None


@dataclass(frozen=True)
class Try:
    """A sitting. With several seats it is as good as the worst of them."""

    number: int
    seats: list[HeldSeat]

    @property
    def run_id(self) -> UUID:
        return self.seats[0].run_id

    @cached_property
    def _worst(self) -> HeldSeat:
        """An unmarked seat comes first, and a failure before a void attempt, which must not hide it."""
        own = [seat for seat in self.seats if not seat.robot] or self.seats
        return min(own, key=lambda s: (s.marks.passed, s.marks.void, *s.marks.rank) if s.marks else ())

    @property
    def letter(self) -> str:
        return self._worst.letter

    @property
    def relieved(self) -> bool:
        """The instructor gave the seat to the robot, so it is neither marked nor counted."""
        return all(seat.robot for seat in self.seats)

    @property
    def under_way(self) -> bool:
        return not self.relieved and not self.seats[0].ended

    @property
    def marks(self) -> Marks | None:
        return None if self.relieved else self._worst.marks

    @property
    def void(self) -> bool:
        """Somebody else cut it short. It is used up all the same, or running out of time would earn another."""
        return self.marks is not None and self.marks.void

    @property
    def score(self) -> int | None:
        if not (self.marks and self.marks.counts):
            return None
        return min(
            seat.marks.score for seat in self.seats if seat.marks and seat.marks.counts and not seat.robot
        )

    @property
    def passed(self) -> bool:
        return self.marks is not None and self.marks.passed


@dataclass(frozen=True)
class Cell:
    """One candidate at one paper."""

    paper: Paper
    tries: list[Try]
    allowed: int

    @property
    def used(self) -> int:
        return sum(not each.relieved for each in self.tries)

    @property
    def left(self) -> int:
        return max(0, self.allowed - self.used)

    @property
    def next_number(self) -> int:
        return max((each.number for each in self.tries), default=0) + 1

    @property
    def current(self) -> Try | None:
        return next((each for each in self.tries if each.under_way), None)

    @property
    def best(self) -> Try | None:
        marked = [
            (replace(each.marks, score=each.score or 0).rank, each) for each in self.tries if each.marks
        ]
        return max(marked, key=lambda pair: pair[0])[1] if marked else None


@dataclass(frozen=True)
class Card:
    """One candidate in one exam. Every paper must be passed."""

    cells: list[Cell]

    @property
    def outcome(self) -> str:
        if self.cells and all(cell.best and cell.best.passed for cell in self.cells):
            return "passed"
        if any(cell.current for cell in self.cells):
            return "sitting"
        if not any(cell.used for cell in self.cells):
            return "absent"
        best = [cell.best for cell in self.cells if cell.best]
        if len(best) < len(self.cells):
            return "incomplete"
        return "void" if all(each.passed or each.void for each in best) else "failed"

    @property
    def score(self) -> int | None:
        """The mean of the best attempts, once every paper has one with a score."""
        scores = [cell.best.score for cell in self.cells if cell.best and cell.best.score is not None]
        return round(sum(scores) / len(scores)) if scores and len(scores) == len(self.cells) else None


class Gradebook:
    def __init__(self, exams: Iterable[Exam], user_id: int | None = None) -> None:
        exams = list(exams)
        whose = {} if user_id is None else {"user_id": user_id}
        self.papers: dict[int, list[Paper]] = defaultdict(list)
        for paper in Paper.objects.filter(exam__in=exams):
            self.papers[paper.exam_id].append(paper)
        extra = Decision.objects.filter(exam__in=exams, kind=Decision.Kind.EXTRA, **whose)
        self._extra = Counter(extra.values_list("paper_id", "user_id"))
        sittings = Sitting.objects.filter(paper__exam__in=exams, **whose)
        held: dict[tuple[UUID, int | None], list[HeldSeat]] = defaultdict(list)
        for seat in Seat.objects.filter(run__in=sittings.values("run_id")).values(
            *("run_id", "user_id", "letter", "robot"),
            ended=F("run__ended"),
            **{name: F(f"attempt__{name}") for name in COLUMNS},
        ):
            marks = None if seat["score"] is None else Marks.of(seat)
            taken = HeldSeat(seat["run_id"], seat["letter"], seat["robot"], bool(seat["ended"]), marks)
            held[seat["run_id"], seat["user_id"]].append(taken)
        self._tries: dict[tuple[int, int], list[Try]] = defaultdict(list)
        for sitting in sittings:
            if seats := held[sitting.run_id, sitting.user_id]:
                self._tries[sitting.paper_id, sitting.user_id].append(Try(sitting.number, seats))

    def cell(self, exam: Exam, paper: Paper, user_id: int) -> Cell:
        return Cell(paper, self._tries[paper.pk, user_id], exam.attempts + self._extra[paper.pk, user_id])

    def card(self, exam: Exam, user_id: int) -> Card:
        return Card([self.cell(exam, paper, user_id) for paper in self.papers[exam.pk]])
