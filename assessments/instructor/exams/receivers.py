from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from assessments.instructor.exams.models import Exam


def keep_needed_drill(key: str, **kwargs: Any) -> str:
    """Why a custom drill cannot be deleted yet, or nothing."""
    if exam := Exam.objects.filter(papers__key=key, released=None, closes__gt=timezone.now()).first():
        reason = _("The exam “%(exam)s” still needs this drill. Delete it once the exam has closed.")
        return reason % {"exam": exam.title}
    return ""
