"""A trainee's page of assigned desks and exams."""

from typing import Any

from django.contrib.auth.decorators import login_required
from django.db.models import Prefetch
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from assessments.instructor.exams import trainee_exams
from blockworks.models import Seat

DONE_SHOWN = 10


@require_safe
@never_cache
@login_required
def page(request: HttpRequest) -> HttpResponse:
    own = Seat.objects.filter(user=request.user.pk, robot=False, run__in_class__assignment__isnull=False)
    own = own.select_related("run__in_class__group", "run__in_class__assignment").prefetch_related(
        Prefetch("run__seats", Seat.objects.select_related("user")), "run__presences"
    )
    to_do = [_assigned_desk(seat) for seat in own.filter(run__ended=None).order_by("run__in_class__pk")]
    done = [
        _assigned_desk(seat) for seat in own.exclude(run__ended=None).order_by("-run__ended")[:DONE_SHOWN]
    ]
    context = {"to_do": to_do, "done": done, "exams": trainee_exams.for_trainee(request.user)}
    return render(request, "practice/my_work.html", context)


def _assigned_desk(seat: Seat) -> dict[str, Any]:
    run = seat.run
    stations = {station.id: station.name for station in run.opening.layout.stations}
    here = {presence.letter for presence in run.presences.all()}
    partners = [(other, other.letter in here) for other in run.seats.all() if other.letter != seat.letter]
    return {"run": run, "letter": seat.letter, "station": stations[seat.letter], "partners": partners}
