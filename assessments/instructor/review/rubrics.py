"""Publishing a class's own version of the rubric."""

from typing import Any

from django.db import transaction

from assessments.attempts.current_marks import Json
from assessments.instructor.review.models import Rubric
from trainees.models import Class


@transaction.atomic
def publish(group: Class, figures: Json, by: Any, reason: str) -> Rubric:
    Class.objects.select_for_update().get(pk=group.pk)
    number = group.rubrics.count() + 1
    # The letter keeps a class's versions apart from the product's.
    figures = figures | {"version": f"C{number}", "class": group.name}
    return Rubric.objects.create(group=group, number=number, figures=figures, by=by, reason=reason)
