"""Who may open a page. To a signed-in person without the right, the page does not exist."""

from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from trainees.models import Class, Role, User


def signed_in(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise Http404
    return request.user


def instructor(request: HttpRequest) -> User:
    if not (user := signed_in(request)).is_instructor:
        raise Http404
    return user


def administrator(request: HttpRequest) -> User:
    if (user := signed_in(request)).role != Role.ADMINISTRATOR:
        raise Http404
    return user


def taught_class(request: HttpRequest, class_id: int) -> Class:
    return get_object_or_404(Class.objects.taught_by(request.user), pk=class_id)
