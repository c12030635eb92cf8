from typing import Any

from django import template

from assessments.instructor.exams.withholding import unreleased

register = template.Library()


@register.simple_tag
def withheld_runs(rows: list[tuple[Any, Any]], user: Any) -> set[Any]:
    """The ids of those runs in a list whose results this candidate may not see yet."""
    own = unreleased().filter(user=user.pk or 0, run__in=[run.pk for run, _seats in rows])
    return set(own.values_list("run_id", flat=True))
