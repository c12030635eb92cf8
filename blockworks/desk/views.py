"""The page of one seat. It draws the desk as the drill begins; the socket brings everything that moves."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from blockworks.desk.context import desk_context
from blockworks.live import runs, seats
from blockworks.models import Run
from blockworks.railway import bells, notices


def _pinned(run: Run, seat: str) -> list[str]:
    """The socket repeats only the latest notices, and these must outlast them."""
    posted = [event for event in runs.events(run) if event.kind == "notice"]
    return [each["text"] for each in notices.notices(runs.line(run), seat, posted, gettext)] if posted else []


@require_safe
@never_cache
def page(request: HttpRequest, run_id: str, seat: str) -> HttpResponse:
    run = get_object_or_404(Run, pk=run_id)
    visitor = seats.Visitor.of(request)
    if not seats.may_see(run, seat, visitor):
        raise Http404
    works, shown_off = seats.may_work(run, seat, visitor), run.mode == "watch"
    debrief = reverse("debrief", args=[run.pk, seat])
    if run.ended and not shown_off:
        return redirect(debrief)
    context = {
        "socket": f"/ws/runs/{run.pk}/{seat}/",
        # A demonstration is never marked, so its desk stays as the robots left it.
        "debrief": "" if shown_off else debrief,
        "works": works,
        "timing": bells.timing(run.opening.layout.habits, works and visitor.relaxed),
        "skips": works or shown_off,
        "coached": works and run.mode in (Run.Mode.LEARN, Run.Mode.PRACTISE),
        "join": request.build_absolute_uri(reverse("join", args=[run.code])),
        "pinned": _pinned(run, seat),
        "pane": request.GET.get("pane") == "1",
    }
    return render(request, "desk/desk.html", desk_context(run, seat) | context)
