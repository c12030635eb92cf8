"""The figures and coordinates of the grid and the trend. The templates draw them."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import mean

from assessments.instructor.records import results
from assessments.instructor.records.results import Procedure, Result
from trainees.models import User

# So many of the latest attempts are drawn in a trend.
IN_A_ROW, ON_A_PAGE = 12, 40


@dataclass(frozen=True)
class Point:
    x: int
    y: int
    result: Result


@dataclass(frozen=True)
class Trend:
    points: list[Point]
    # The mean of the later half of the scores, less that of the earlier half.
    change: int | None

    @property
    def line(self) -> str:
        return " ".join(f"{point.x},{point.y}" for point in self.points)

    @property
    def scores(self) -> str:
        return ", ".join(str(point.result.score) for point in self.points)


def trend(attempts: Sequence[Result], width: int, height: int, most: int = ON_A_PAGE) -> Trend:
    attempts = [each for each in attempts if each.marks.counts][-most:]
    last = len(attempts) - 1
    points = [
        Point(
            round(width * (place / last if last else 0.5)), round(height * (1 - each.marks.score / 100)), each
        )
        for place, each in enumerate(attempts)
    ]
    scores, half = [each.marks.score for each in attempts], len(attempts) // 2
    return Trend(points, round(mean(scores[-half:]) - mean(scores[:half])) if half else None)


@dataclass(frozen=True)
class Cell:
    best: Result
    tries: int


@dataclass(frozen=True)
class Column:
    procedure: Procedure
    tried: int
    passed: int


@dataclass(frozen=True)
class Row:
    trainee: User
    cells: list[Cell | None]
    trend: Trend


def columns(attempts: Sequence[Result]) -> list[Column]:
    """In the order in which the class first came to them."""
    return [
        Column(
            procedure,
            len({r.trainee for r in results.not_void(tries)}),
            len({r.trainee for r in tries if r.passed}),
        )
        for procedure, tries in results.by_procedure(attempts).items()
    ]


def grid(trainees: Sequence[User], heads: Sequence[Column], attempts: Sequence[Result]) -> list[Row]:
    each = results.by_trainee(attempts)
    rows = []
    for trainee in trainees:
        own = each.get(trainee.pk, [])
        tried = {
            procedure: Cell(results.best(tries), len(results.not_void(tries)))
            for procedure, tries in results.by_procedure(own).items()
        }
        rows.append(
            Row(trainee, [tried.get(head.procedure) for head in heads], trend(own, 110, 26, IN_A_ROW))
        )
    return rows
