from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from assessments.instructor.exams.models import Exam
from trainees.roles import taught_class


def taught_exam(request: HttpRequest, class_id: int, exam_id: int) -> Exam:
    return get_object_or_404(taught_class(request, class_id).exams, pk=exam_id)
