"""A trainee's exams."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Q, QuerySet

from assessments.instructor.exams.models import Exam, Sitting
from assessments.instructor.exams.standing import Card, Ledger


@dataclass(frozen=True)
class Entry:
    exam: Exam
    card: Card


def exams_of(user: Any) -> QuerySet[Exam]:
    """Whoever has left a class keeps the exams that they sat in it."""
    sat = Sitting.objects.filter(user=user.pk).values("paper__exam")
    return Exam.objects.filter(Q(group__in=user.classes.all()) | Q(pk__in=sat)).select_related("group")


def for_trainee(user: Any) -> list[Entry]:
    exams = list(exams_of(user))
    ledger = Ledger(exams, user.pk)
    return [Entry(exam, ledger.card(exam, user.pk)) for exam in exams if ledger.papers[exam.pk]]
