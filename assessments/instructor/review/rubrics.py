"""Publishing a class's own version of the rubric."""

from typing import Any

from django.db import transaction
from msgspec.structs import replace

from assessments.content.formats import results
from assessments.instructor.review.models import Rubric
from blockworks.datafiles import as_json
from trainees.models import Class


@transaction.atomic
def publish(group: Class, figures: results.Rubric, by: Any, reason: str) -> Rubric:
    Class.objects.select_for_update().get(pk=group.pk)
    number = group.rubrics.count() + 1
    # The letter keeps a class's versions apart from the product's.
    stored = as_json(replace(figures, version=f"C{number}", class_name=group.name))
    return Rubric.objects.create(group=group, number=number, figures=stored, by=by, reason=reason)
