"""The first page, and starting a run from it."""

from __future__ import annotations

import secrets

from django.contrib.auth.views import redirect_to_login
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from assessments import access, throttle
from assessments.forms import CodeForm, StartForm
from assessments.views.seating import guest_name, sit
from blockworks.live import runs, seats

try:
    from assessments.drills import catalogue
except ImportError:  # until the catalogue lands
    pass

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
        reason = _("Your network may start %(limit)s runs a minute. Wait a minute and try again.")
        form.add_error(None, reason % {"limit": throttle.NEW_RUNS.per_minute})
        return throttle.too_many(_page(request, drill, form))
    throttle.NEW_RUNS.count(request)

    asked = form.cleaned_data
    seed = secrets.randbelow(RANDOM_SEEDS) if asked["seed"] is None else asked["seed"]
    snapshot = catalogue.build(drill.id, seed, form.options())
    letters = list(snapshot["seats"]) if asked["ends"] == "both" else [asked["seat"]]
    with transaction.atomic():
        return sit(request, runs.create(snapshot), letters, asked["name"])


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
