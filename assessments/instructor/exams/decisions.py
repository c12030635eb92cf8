"""What an instructor decides once an exam is set."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from assessments.attempts.marking import mark
from assessments.common.errors import ActionError
from assessments.instructor.exams.gradebook import Gradebook
from assessments.instructor.exams.models import Decision, Exam, Paper, Sitting
from assessments.instructor.exams.starting import locked
from blockworks.live import runs
from blockworks.models import Run
from trainees.models import User


def runs_of(exam: Exam) -> QuerySet[Run]:
    return Run.objects.filter(pk__in=Sitting.objects.filter(paper__exam=exam).values("run_id"))


@transaction.atomic
def grant(paper: Paper, user: User, by: User) -> None:
    """Only to someone with none left, so that a double click grants one."""
    exam = locked(paper.exam_id)
    if Gradebook([exam], user.pk).cell(exam, paper, user.pk).left:
        raise ActionError(_("%(name)s still has an attempt at this drill.") % {"name": user})
    Decision.objects.create(exam=exam, kind=Decision.Kind.EXTRA, by=by, paper=paper, user=user)


def close(exam: Exam, by: User) -> None:
    with transaction.atomic():
        exam, now = locked(exam.pk), timezone.now()
        if exam.closes > now:
            exam.opens, exam.closes = min(exam.opens, now), now
            exam.save(update_fields=["opens", "closes"])
            Decision.objects.create(exam=exam, kind=Decision.Kind.CLOSED, by=by)
    for run in runs_of(exam).filter(ended=None):
        runs.end(run)


def release(exam: Exam, by: User) -> None:
    for run in runs_of(exam).exclude(ended=None).filter(seats__robot=False, seats__attempt=None).distinct():
        mark(run)
    with transaction.atomic():
        exam = locked(exam.pk)
        if runs_of(exam).filter(ended=None).exists():
            raise ActionError(_("Some candidates have not handed in. Wait for them, or close the exam now."))
        if not exam.released:
            exam.released = timezone.now()
            exam.save(update_fields=["released"])
            Decision.objects.create(exam=exam, kind=Decision.Kind.RELEASED, by=by)


@transaction.atomic
def withdraw(exam: Exam, by: User) -> None:
    if Exam.objects.filter(pk=exam.pk).exclude(released=None).update(released=None):
        Decision.objects.create(exam=exam, kind=Decision.Kind.WITHDRAWN, by=by)
