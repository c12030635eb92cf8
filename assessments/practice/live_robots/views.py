from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from blockworks.live import seats
from blockworks.models import Run


def _conflict(reason: str) -> HttpResponse:
    return HttpResponse(reason, status=409, content_type="text/plain; charset=utf-8")


@require_POST
def seat_robot(request: HttpRequest, run_id: UUID, seat: str) -> HttpResponse:
    run, visitor = get_object_or_404(Run, pk=run_id), seats.Visitor.of(request)
    if seat not in run.heading.seats or not (held := seats.held(run, visitor)):
        raise Http404
    if not any(letter != seat and seats.may_work(run, letter, visitor) for letter in held):
        return _conflict(_("Only somebody who works another station can call the robot."))
    if run.mode == Run.Mode.EXAM:
        return _conflict(_("The robot cannot take over a station in an exam."))
    try:
        seats.seat_robot(run, seat)
    except seats.SeatTaken as taken:
        return _conflict(str(taken))
    return HttpResponse(status=204)
