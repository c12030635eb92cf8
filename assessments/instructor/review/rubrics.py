"""Which rubric marks a run, and a class's own versions of it."""

from typing import Any

from django.db import transaction

from assessments.attempts.standing import Json
from assessments.instructor.exams.rubrics import rubric_for
from assessments.instructor.review.models import Rubric
from blockworks.models import Run
from trainees.models import Class


def for_run(run: Run, figures: Json) -> Json:
    """An exam keeps the pass mark that its candidates were told."""
    if run.mode == Run.Mode.EXAM:
        return figures | {"pass_mark": rubric_for(run)["pass_mark"]}
    return figures


def in_force(run: Run) -> Json:
    newest = Rubric.objects.filter(group__runs__run=run).first()
    return for_run(run, newest.figures) if newest else rubric_for(run)


@transaction.atomic
def publish(group: Class, figures: Json, by: Any, reason: str) -> Rubric:
    Class.objects.select_for_update().get(pk=group.pk)
    number = group.rubrics.count() + 1
    # The letter keeps a class's versions apart from the product's.
    figures = figures | {"version": f"C{number}", "class": group.name}
    return Rubric.objects.create(group=group, number=number, figures=figures, by=by, reason=reason)
