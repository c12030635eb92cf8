"""The first page, and starting a run from it."""

import secrets
from contextlib import suppress
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from assessments import access, throttle
from assessments.drills import catalogue
from assessments.forms import CodeForm, StartForm
from assessments.models import Repeat
from assessments.views.seating import guest_name, sit
from blockworks.live import runs, seats
from blockworks.models import Run

# Short enough to read out to a class.
RANDOM_SEEDS = 1_000_000


@require_safe
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    drill = _drill(request.GET.get("drill"))
    return _page(request, drill, StartForm(drill, initial={"name": guest_name(request)}))


def start(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return redirect("home")
    if not access.admitted(request.user):
        return redirect_to_login(reverse("home"))
    drill = _drill(request.POST.get("drill"))
    form = StartForm(drill, request.POST)
    if not form.is_valid():
        return _page(request, drill, form, status=400)
    if throttle.NEW_RUNS.exhausted(request):
        return _too_fast(request, drill, form)
    asked = form.cleaned_data
    letters = list(drill.seats) if asked["ends"] == "both" else [asked["seat"]]
    with transaction.atomic():
        return sit(request, _create(request, drill, asked["seed"], form.options()), letters, asked["name"])


@require_POST
def again(request: HttpRequest, run_id: UUID) -> HttpResponse:
    """The same drill and seats with a new seed. The partner who asks second joins the first."""
    earlier, _visible = access.visible_run(request, run_id)
    visitor = seats.Visitor.of(request)
    mine = seats.held(earlier, visitor)
    if not mine or not earlier.ended:
        return redirect("run", earlier.pk)
    if not access.admitted(request.user):
        return redirect_to_login(reverse("home"))
    drill, name = _drill(earlier.drill["id"]), earlier.seats.get(letter=mine[0]).name
    if drill.id != earlier.drill["id"]:
        messages.error(request, _("That drill is no longer offered."))
        return redirect("home")
    with transaction.atomic():
        # Partners may press at the same moment.
        Run.objects.select_for_update().get(pk=earlier.pk)
        if repeat := Repeat.objects.filter(earlier=earlier, run__ended=None).first():
            with suppress(seats.SeatTaken), transaction.atomic():
                return sit(request, repeat.run, mine, name)
        if throttle.NEW_RUNS.exhausted(request):
            return _too_fast(request, drill, StartForm(drill, initial={"name": name}))
        run = _create(request, drill, None, earlier.drill["options"])
        Repeat.objects.update_or_create(earlier=earlier, defaults={"run": run})
        return sit(request, run, mine, name)


def _create(request: HttpRequest, drill: catalogue.Drill, seed: int | None, options: dict[str, str]) -> Run:
    throttle.NEW_RUNS.count(request)
    seed = secrets.randbelow(RANDOM_SEEDS) if seed is None else seed
    return runs.create(catalogue.build(drill.id, seed, options))


def _too_fast(request: HttpRequest, drill: catalogue.Drill, form: StartForm) -> HttpResponse:
    reason = _("Your network may start %(limit)s runs a minute. Wait a minute and try again.")
    messages.error(request, reason % {"limit": throttle.NEW_RUNS.per_minute})
    return throttle.too_many(_page(request, drill, form))


def _drill(wanted: str | None) -> catalogue.Drill:
    drills = catalogue.drills()
    return next((drill for drill in drills if drill.id == wanted), drills[0])


def _page(request: HttpRequest, drill: catalogue.Drill, form: StartForm, status: int = 200) -> HttpResponse:
    latest = seats.runs_of(seats.Visitor.of(request)).only("ended").first()
    context = {
        "drill": drill,
        "others": [other for other in catalogue.drills() if other.id != drill.id],
        "form": form,
        "code_form": CodeForm(),
        "admitted": access.admitted(request.user),
        "under_way": latest if latest and not latest.ended else None,
    }
    return render(request, "assessments/home.html", context, status=status)
