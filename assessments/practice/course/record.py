"""What a visitor has done so far."""

from dataclasses import dataclass

from django.db.models import QuerySet
from django.http import HttpRequest

from assessments.instructor.exams.withholding import withheld_q
from assessments.models import Attempt
from assessments.practice.lessons.progress import completed
from blockworks.live.seats import Visitor
from blockworks.models import Run


@dataclass
class Standing:
    tries: int = 0
    done: bool = False
    unaided: bool = False  # Passed without the coach.
    best: int | None = None  # Of the passes.


def attempts(request: HttpRequest) -> QuerySet[Attempt]:
    """The visitor's own attempts, the latest first. An exam's count once they are released."""
    own = Visitor.of(request).seats().filter(robot=False)
    return Attempt.objects.filter(seat__in=own).exclude(withheld_q()).order_by("-seat__run__ended", "-pk")


def standings(request: HttpRequest) -> dict[str, Standing]:
    """By lesson. One that was never tried is left out."""
    found = {lesson: Standing(done=True) for lesson in completed(request)}
    counted = set()
    rows = attempts(request).values_list(
        "seat__run", "seat__run__drill__id", "seat__run__mode", "passed", "score", "void"
    )
    for run, drill, mode, passed, score, void in rows:
        standing = found.setdefault(drill, Standing())
        if void:
            continue
        standing.tries += run not in counted
        counted.add(run)
        if passed:
            standing.done, standing.best = True, max(score, standing.best or 0)
            standing.unaided |= mode != Run.Mode.LEARN
    return found
