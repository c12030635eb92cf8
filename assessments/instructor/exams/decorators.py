from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from assessments.instructor.exams.withholding import unreleased
from blockworks.live import seats

View = Callable[..., HttpResponse]


def closed_while_sitting(view: View) -> View:
    """For pages that teach: in a second tab they would be the answers."""

    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if request.user.is_authenticated:
            held = seats.Visitor.of(request).seats().filter(robot=False, run__ended=None).values("run_id")
            if own := unreleased().filter(run__in=held, run__closes__gt=timezone.now()).first():
                return render(request, "exams/sitting.html", {"run_id": own.run_id}, status=403)
        return view(request, *args, **kwargs)

    return guarded
