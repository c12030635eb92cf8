"""Where candidates stand in exams, in a fixed number of queries."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from django.db.models import F

from assessments.exams.models import Decision, Exam, Paper, Sitting
from blockworks.models import Seat


@dataclass(frozen=True)
class Try:
    """A sitting. With several seats it is as good as the worst of them."""

    number: int
    seats: list[dict[str, Any]]

    @property
    def run_id(self) -> Any:
        return self.seats[0]["run_id"]

    @property
    def letter(self) -> str:
        return str(min(self.seats, key=lambda seat: (bool(seat["passed"]), seat["score"] or 0))["letter"])

    @property
    def void(self) -> bool:
        """The instructor gave the seat to the robot, so it is neither marked nor counted."""
        return all(seat["robot"] for seat in self.seats)

    @property
    def under_way(self) -> bool:
        return not self.void and self.seats[0]["ended"] is None

    @property
    def score(self) -> int | None:
        scores = [seat["score"] for seat in self.seats if not seat["robot"]]
        return None if not scores or None in scores else int(min(scores))

    @property
    def passed(self) -> bool:
        return not self.void and all(seat["passed"] for seat in self.seats if not seat["robot"])


@dataclass(frozen=True)
class Cell:
    """One candidate at one paper."""

    paper: Paper
    tries: list[Try]
    allowed: int

    @property
    def used(self) -> int:
        return sum(not each.void for each in self.tries)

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
        marked = [each for each in self.tries if each.score is not None]
        return max(marked, key=lambda each: (each.passed, each.score), default=None)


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
        return "failed" if all(cell.best for cell in self.cells) else "incomplete"

    @property
    def score(self) -> int | None:
        """The mean of the best attempts, once every paper has one."""
        scores = [cell.best.score or 0 for cell in self.cells if cell.best]
        return round(sum(scores) / len(scores)) if scores and len(scores) == len(self.cells) else None


class Ledger:
    def __init__(self, exams: Iterable[Exam], user_id: int | None = None) -> None:
        exams = list(exams)
        whose = {} if user_id is None else {"user_id": user_id}
        self.papers: dict[int, list[Paper]] = defaultdict(list)
        for paper in Paper.objects.filter(exam__in=exams):
            self.papers[paper.exam_id].append(paper)
        extra = Decision.objects.filter(exam__in=exams, kind=Decision.Kind.EXTRA, **whose)
        self._extra = Counter(extra.values_list("paper_id", "user_id"))
        sittings = Sitting.objects.filter(paper__exam__in=exams, **whose)
        held: dict[tuple[Any, int | None], list[Any]] = defaultdict(list)
        for seat in Seat.objects.filter(run__in=sittings.values("run_id")).values(
            *("run_id", "user_id", "letter", "robot"),
            ended=F("run__ended"),
            score=F("attempt__score"),
            passed=F("attempt__passed"),
        ):
            held[seat["run_id"], seat["user_id"]].append(seat)
        self._tries: dict[tuple[int, int], list[Try]] = defaultdict(list)
        for sitting in sittings:
            if seats := held[sitting.run_id, sitting.user_id]:
                self._tries[sitting.paper_id, sitting.user_id].append(Try(sitting.number, seats))

    def cell(self, exam: Exam, paper: Paper, user_id: int) -> Cell:
        return Cell(paper, self._tries[paper.pk, user_id], exam.attempts + self._extra[paper.pk, user_id])

    def card(self, exam: Exam, user_id: int) -> Card:
        return Card([self.cell(exam, paper, user_id) for paper in self.papers[exam.pk]])
