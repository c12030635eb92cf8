"""A run's own page, and its desks side by side."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from assessments.common import access
from assessments.common.seat_labels import posts
from assessments.instructor.exams.candidate import handed_in
from assessments.instructor.exams.release import is_withheld
from blockworks.live import seats


@require_safe
@never_cache
def page(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run, visible = access.visible_run(request, run_id)
    if run.ended and is_withheld(run, request.user):
        if request.headers.get("HX-Request"):
            return HttpResponse(status=204, headers={"HX-Refresh": "true"})
        return handed_in(request, run)
    stations = posts(run)
    vacant = "".join(post.letter for post in stations if not post.seat.is_taken)
    robots = "".join(post.letter for post in stations if post.seat.robot)
    shown = "over" if run.ended else f"open{vacant}-{robots}"
    if request.headers.get("HX-Request") and request.GET.get("shown") == shown:
        return HttpResponse(status=204)
    context = {
        "run": run,
        "posts": stations,
        "visible": visible,
        "mine": seats.held(run, seats.Visitor.of(request)),
        "vacant": vacant,
        "shown": shown,
        "watching": run.mode == "watch",
        "join_link": request.build_absolute_uri(reverse("join", args=[run.code])),
    }
    return render(request, "assessments/run.html", context)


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
        "posts": [post for post in posts(run) if post.letter in mine],
    }
    return render(request, "assessments/both.html", context)
