"""The first page, a drill's page, and starting a run from either."""

import secrets
from collections.abc import Collection
from contextlib import suppress
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBadRequest
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from assessments.common import access, throttle
from assessments.common.seating import guest_name, sit
from assessments.content import coverage, tables
from assessments.content.drills import catalogue
from assessments.instructor.exams.decorators import closed_while_sitting
from assessments.models import Repeat
from assessments.practice.course import record, syllabus
from assessments.practice.forms import CodeForm, StartForm, TimingForm
from blockworks.datafiles import Plain
from blockworks.live import runs, seats
from blockworks.models import Run
from trainees.views import next_page

# Short enough to read out to a class.
RANDOM_SEEDS = 1_000_000


@require_safe
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    quick = syllabus.course().quick_start
    drill = catalogue.drill(quick.drill)
    latest = seats.runs_of(seats.Visitor.of(request)).only("ended").first()
    context = {
        "drill": drill,
        "variant": quick.variant,
        "form": StartForm(drill, initial={"name": guest_name(request)}),
        "code_form": CodeForm(),
        "admitted": access.admitted(request.user),
        "under_way": latest if latest and not latest.ended else None,
    }
    return render(request, "practice/home.html", context)


@require_safe
@never_cache
def drill_page(request: HttpRequest, drill_id: str) -> HttpResponse:
    drill = _drill(drill_id)
    if drill.id != drill_id:
        raise Http404
    initial = {"name": guest_name(request), "variant": request.GET.get("variant", "")}
    if record.standings(request).get(drill.id, record.Standing()).done:
        initial["mode"] = "practise"
    return _page(request, drill, StartForm(drill, initial=initial))


@closed_while_sitting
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
    if asked["timing"]:
        seats.Visitor.of(request).choose_timing(asked["timing"] == "relaxed")
    with transaction.atomic():
        robots = drill.seats if asked["watch"] else form.robot_seats()
        snapshot = _snapshot(request, drill, asked["seed"], form.options(), robots)
        if asked["watch"]:
            run = runs.create(snapshot, "watch", watcher=seats.Visitor.of(request))
            return redirect("both", run.pk)
        run = runs.create(snapshot, form.chosen_mode())
        response = sit(request, run, form.own_seats(), asked["name"])
        _seat_robots(run, form.robot_seats())
        return response


@require_POST
@closed_while_sitting
def again(request: HttpRequest, run_id: UUID) -> HttpResponse:
    """The same drill, mode, seats and robots with a new seed. The partner who asks second joins the first."""
    earlier, _visible = access.visible_run(request, run_id)
    visitor = seats.Visitor.of(request)
    mine = seats.held(earlier, visitor)
    if not mine or not earlier.ended or earlier.sittings.exists():
        return redirect("run", earlier.pk)
    if not access.admitted(request.user):
        return redirect_to_login(reverse("home"))
    worked = earlier.heading
    drill, name = _drill(worked.id), earlier.seats.get(letter=mine[0]).name
    if drill.id != worked.id or worked.options.get("variant", "") not in ("", *drill.variants):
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
        # The debrief has given the instructor's fault away, so the seed chooses anew.
        options = {name: value for name, value in worked.options.items() if name != "fault"}
        robots = [seat.letter for seat in earlier.seats.filter(robot=True) if seat.letter not in mine]
        run = runs.create(_snapshot(request, drill, None, options, robots), earlier.mode)
        Repeat.objects.update_or_create(earlier=earlier, defaults={"run": run})
        response = sit(request, run, mine, name)
        _seat_robots(run, robots)
        return response


@require_POST
def timing(request: HttpRequest) -> HttpResponse:
    """For those who come to no start form: the bell trainer, and drills and exams that are set for them."""
    if not (form := TimingForm(request.POST)).is_valid():
        return HttpResponseBadRequest(_("Bell timing is either usual or relaxed."))
    seats.Visitor.of(request).choose_timing(form.cleaned_data["timing"] == "relaxed")
    return redirect(next_page(request) or "home")


def _snapshot(
    request: HttpRequest,
    drill: catalogue.Drill,
    seed: int | None,
    options: dict[str, str],
    robots: Collection[str],
) -> Plain:
    options = drill.options_for([seat for seat in drill.seats if seat not in robots], options)
    throttle.NEW_RUNS.count(request)
    return catalogue.build(drill.id, secrets.randbelow(RANDOM_SEEDS) if seed is None else seed, options)


def _seat_robots(run: Run, letters: list[str]) -> None:
    for letter in letters:
        seats.seat_robot(run, letter)


def _too_fast(request: HttpRequest, drill: catalogue.Drill, form: StartForm) -> HttpResponse:
    messages.error(request, throttle.new_runs_message())
    return throttle.NEW_RUNS.refuse(_page(request, drill, form))


def _drill(wanted: str | None) -> catalogue.Drill:
    drills = catalogue.drills()
    return next((drill for drill in drills if drill.id == wanted), drills[0])


def _page(request: HttpRequest, drill: catalogue.Drill, form: StartForm, status: int = 200) -> HttpResponse:
    form.initial["timing"] = "relaxed" if seats.Visitor.of(request).relaxed else "usual"
    context = {
        "drill": drill,
        "tables": [tables.table(name) for name in drill.tables],
        "paragraphs": coverage.paragraphs(drill),
        "standing": record.standings(request).get(drill.id),
        "form": form,
        "admitted": access.admitted(request.user),
    }
    return render(request, "practice/drill.html", context, status=status)
