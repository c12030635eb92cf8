from typing import cast

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from assessments.instructor.exams.models import Exam
from trainees.models import Class, User


def user_of(request: HttpRequest) -> User:
    """For views behind `login_required`."""
    return cast(User, request.user)


def taught_exam(request: HttpRequest, class_id: int, exam_id: int) -> Exam:
    own = Exam.objects.filter(group__in=Class.objects.taught_by(request.user)).select_related("group")
    return get_object_or_404(own, group=class_id, pk=exam_id)
