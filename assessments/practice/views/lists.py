"""Lists of runs: one's own, and their classes' for an instructor."""

from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db.models import Exists, OuterRef, Prefetch, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from assessments.common import access
from assessments.instructor.exams.withholding import withheld_q
from assessments.models import Attempt
from assessments.practice.forms import ResultsForm
from blockworks.live.seats import Visitor
from blockworks.models import Run, Seat

RUNS_A_PAGE = 25
SHOW = {
    "": Q(),
    "under-way": Q(run__ended=None),
    "passed": Q(attempt__passed=True),
    "failed": Q(attempt__passed=False, attempt__void=False),
    "void": Q(attempt__void=True),
    "critical": Q(attempt__criticals__gt=0),
}


@require_safe
@never_cache
def history(request: HttpRequest) -> HttpResponse:
    own = Visitor.of(request).seats()
    return render(request, "practice/history.html", _listing(request, matching=own, shown=own))


@require_safe
@never_cache
@login_required
def results(request: HttpRequest) -> HttpResponse:
    if not access.instructs(request.user):
        raise PermissionDenied(_("Only instructors see everybody’s results. Yours are under My runs."))
    form = ResultsForm(request.GET)
    matching = _matching(**form.cleaned_data) if form.is_valid() else Seat.objects.none()
    own = Visitor.of(request).seats()
    # Of a run that is not their class's, an instructor sees their own seat like anyone else.
    shown = Seat.objects.filter(Q(run__in=access.supervised(request.user)) | Q(pk__in=own))
    matching = matching.filter(pk__in=shown)
    if form.is_valid() and form.cleaned_data["show"] not in ("", "under-way"):
        matching = matching.exclude(_withheld(request))
    context = {"form": form, **_listing(request, matching=matching, shown=shown)}
    return render(request, "practice/results.html", context)


def _withheld(request: HttpRequest) -> Exists:
    """Of a seat: the reader sat in its run, and that exam's results are not released."""
    sat = Attempt.objects.filter(withheld_q(), seat__run__in=Visitor.of(request).seats().values("run_id"))
    return Exists(sat.filter(seat=OuterRef("pk")))


def _matching(who: str, show: str) -> QuerySet[Seat]:
    found = Seat.objects.exclude(user=None, guest="").filter(SHOW[show])
    if not who:
        return found
    named = Q(name__icontains=who) | Q(user__name__icontains=who) | Q(user__staff_number__icontains=who)
    return found.filter(named | Q(run__code="".join(who.split()).upper()))


def _listing(request: HttpRequest, matching: QuerySet[Seat], shown: QuerySet[Seat]) -> dict[str, Any]:
    """A page of the runs that have a `matching` seat, each with its `shown` seats, in three queries."""
    shown = shown.select_related("user", "attempt").defer("attempt__result", "attempt__rubric")
    seats = shown.annotate(withheld=_withheld(request))
    found = Run.objects.filter(pk__in=matching.values("run_id"), retry_from=None).order_by("-created", "pk")
    paginator = Paginator(found.prefetch_related(Prefetch("seats", seats)), RUNS_A_PAGE)
    page = paginator.get_page(request.GET.get("page"))
    rows = [(run, list(run.seats.all())) for run in page]
    for _run, listed in rows:
        for seat in listed:
            if getattr(seat, "withheld", False):
                # Taken off the seat, so that no template can show the marks.
                Attempt._meta.get_field("seat").remote_field.set_cached_value(seat, None)
    return {"page": page, "rows": rows}
