"""A run's own page, and its desks side by side."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from assessments.common import access
from assessments.common.seat_labels import seat_labels
from assessments.instructor.exams.views.candidate import handed_in
from assessments.instructor.exams.withholding import is_withheld
from blockworks.live import seats


@require_safe
@never_cache
def page(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run, visible = access.visible_run(request, run_id)
    if run.ended and is_withheld(run, request.user):
        if request.headers.get("HX-Request"):
            return HttpResponse(status=204, headers={"HX-Refresh": "true"})
        return handed_in(request, run)
    stations = seat_labels(run)
    vacant = "".join(seat_label.letter for seat_label in stations if not seat_label.seat.is_taken)
    robots = "".join(seat_label.letter for seat_label in stations if seat_label.seat.robot)
    shown = "over" if run.ended else f"open{vacant}-{robots}"
    if request.headers.get("HX-Request") and request.GET.get("shown") == shown:
        return HttpResponse(status=204)
    context = {
        "run": run,
        "seat_labels": stations,
        "visible": visible,
        "mine": seats.held(run, seats.Visitor.of(request)),
        "vacant": vacant,
        "shown": shown,
        "watching": run.mode == "watch",
        "join_link": request.build_absolute_uri(reverse("join", args=[run.code])),
    }
    return render(request, "practice/run.html", context)


@require_safe
@never_cache
def both(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run, visible = access.visible_run(request, run_id)
    if request.headers.get("HX-Request"):
        # A demonstration has no debrief, so its page asks when it is time to move on.
        onward = {"HX-Redirect": reverse("run", args=[run.pk])} if run.ended else {}
        return HttpResponse(status=204, headers=onward)
    watching = run.mode == "watch"
    mine = visible if watching else seats.held(run, seats.Visitor.of(request))
    if run.ended or len(mine) < 2:
        return redirect("run", run.pk)
    context = {
        "run": run,
        "watching": watching,
        "seat_labels": [seat_label for seat_label in seat_labels(run) if seat_label.letter in mine],
    }
    return render(request, "practice/all_desks.html", context)
