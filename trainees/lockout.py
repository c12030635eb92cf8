"""What django-axes counts wrong passwords against, and what it says when there are too many."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from blockworks_utils.http import too_many_requests
from trainees.models import User


def account(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """The staff number as it is stored, so that changing its case buys no more guesses."""
    typed = (credentials or {}).get("username") or request.POST.get("username", "")
    return User.normalize_username(typed[:150])


def refuse(request: HttpRequest, *args: Any) -> HttpResponse:
    seconds = int(settings.AXES_COOLOFF_TIME.total_seconds())
    context = {"minutes": seconds // 60, "tries": settings.AXES_FAILURE_LIMIT}
    return too_many_requests(render(request, "trainees/locked.html", context), seconds)
