"""A trainee's exams."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Q, QuerySet

from assessments.instructor.exams.gradebook import Card, Gradebook
from assessments.instructor.exams.models import Exam, Sitting


@dataclass(frozen=True)
class TraineeExam:
    exam: Exam
    card: Card


def exams_of(user: Any) -> QuerySet[Exam]:
    """Whoever has left a class keeps the exams that they sat in it."""
    sat = Sitting.objects.filter(user=user.pk).values("paper__exam")
    return Exam.objects.filter(Q(group__in=user.classes.all()) | Q(pk__in=sat)).select_related("group")


def for_trainee(user: Any) -> list[TraineeExam]:
    exams = list(exams_of(user))
    gradebook = Gradebook(exams, user.pk)
    return [TraineeExam(exam, gradebook.card(exam, user.pk)) for exam in exams if gradebook.papers[exam.pk]]
