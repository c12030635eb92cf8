"""A finished run's desks on one timeline."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe

from assessments.attempts import debrief
from assessments.attempts.marking import mark
from assessments.common import access
from assessments.common.seat_labels import seat_labels
from assessments.instructor.exams.decorators import closed_while_sitting
from assessments.instructor.exams.withholding import is_withheld
from assessments.instructor.review.replay_frames import record
from assessments.models import Attempt
from blockworks.desk.context import desk_context
from blockworks.models import Run


def _is_open(request: HttpRequest, run: Run) -> bool:
    return run.ended is not None and not is_withheld(run, request.user)


def _open_run(request: HttpRequest, run_id: UUID) -> Run:
    run, _letters = access.visible_run(request, run_id)
    if not _is_open(request, run):
        raise Http404
    return run


@require_safe
@never_cache
@closed_while_sitting
def page(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run, letters = access.visible_run(request, run_id)
    if not _is_open(request, run):
        return redirect("run", run.pk)
    mark(run)
    attempts = Attempt.objects.filter(seat__run=run, seat__letter__in=letters).select_related("seat")
    findings: list[dict[str, Any]] = [
        {**finding, "seat": attempt.seat.letter}
        for attempt in attempts
        for finding in debrief.findings(attempt)
    ]
    findings.sort(key=lambda finding: (finding["at"] is None, finding["at"] or 0))
    marked = sorted(attempt.seat.letter for attempt in attempts)
    context = {"run": run, "seat_labels": seat_labels(run), "findings": findings, "marked": marked}
    return render(request, "review/replay.html", context)


@require_safe
@never_cache
@closed_while_sitting
def desk(request: HttpRequest, run_id: UUID, seat: str) -> HttpResponse:
    run = _open_run(request, run_id)
    if seat not in run.heading.seats:
        raise Http404
    return render(request, "desk/desk.html", desk_context(run, seat) | {"replay": True, "pane": True})


@require_safe
@never_cache
@closed_while_sitting
@gzip_page
def recording(request: HttpRequest, run_id: UUID) -> HttpResponse:
    return JsonResponse(record(_open_run(request, run_id), gettext))
