"""What is kept from candidates until their exam's results are released."""

from typing import Any

from django.db.models import Q, QuerySet

from assessments.common import access
from assessments.instructor.exams.models import Sitting
from blockworks.models import Run


def unreleased() -> QuerySet[Sitting]:
    return Sitting.objects.filter(paper__exam__released=None)


def is_withheld(run: Run, user: Any) -> bool:
    """A candidate waits like any other, even one who has since been made an instructor."""
    if run.mode != Run.Mode.EXAM:
        return False
    candidates = list(unreleased().filter(run=run).values_list("user_id", flat=True))
    return bool(candidates) and (user.pk in candidates or not access.supervises(user, run))


def withheld_q() -> Q:
    """On `Attempt`."""
    return Q(seat__run__in=unreleased().values("run_id"))
