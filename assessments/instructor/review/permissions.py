"""Whose attempts a class's instructors review, and who may do what to one."""

from typing import Any

from django.db.models import Q, QuerySet

from assessments.common import access
from assessments.models import Attempt
from trainees.models import Class


def attempts_of(group: Class, practice: bool = True) -> QuerySet[Attempt]:
    """Those set for the class and, with `practice`, those that its trainees began by themselves."""
    wanted = Q(seat__run__in_class__group=group)
    if practice:
        wanted |= Q(seat__run__in_class=None, seat__user__in=group.trainees.all())
    return Attempt.objects.filter(wanted)


def may_amend(user: Any, attempt: Attempt) -> bool:
    """Nobody changes their own marks."""
    return attempt.seat.user_id != user.pk and access.supervises(user, attempt.seat.run)


def may_query(user: Any, attempt: Attempt) -> bool:
    """Only where an instructor would see the query."""
    if not user.is_authenticated or attempt.seat.user_id != user.pk:
        return False
    return Class.objects.filter(Q(trainees=user) | Q(runs__run=attempt.seat.run_id)).exists()
