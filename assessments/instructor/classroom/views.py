"""The instructor's live pages."""

import hashlib
from collections import Counter
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from assessments.common import access
from assessments.common.errors import ActionError
from assessments.common.seat_labels import seat_labels
from assessments.instructor.classroom import assigning, fault_injection, run_controls, wall
from assessments.instructor.classroom.forms import SPEEDS, AssignForm, OrderForm
from blockworks.live import limits
from blockworks.models import Run
from trainees.roles import taught_class

ROUNDS_SHOWN = 5
CONTROLS = {"speeds": SPEEDS, "longest": limits.NOTE_CHARACTERS}
DONE = {
    "pause": gettext_lazy("Paused"),
    "resume": gettext_lazy("Resumed"),
    "speed": gettext_lazy("Speed set"),
    "message": gettext_lazy("Message sent"),
    "robot": gettext_lazy("The robot has taken over"),
    "end": gettext_lazy("Ended"),
    "inject": gettext_lazy("Fault injected"),
}


def _supervised(request: HttpRequest, run_id: UUID) -> Run:
    run = get_object_or_404(Run.objects.select_related("in_class__group"), pk=run_id)
    # A candidate who also instructs must not be shown the next step, nor stop the clock.
    if not access.supervises(request.user, run) or _sits_exam(request, run):
        raise Http404
    return run


def _sits_exam(request: HttpRequest, run: Run) -> bool:
    return run.mode == Run.Mode.EXAM and run.seats.filter(user=request.user.pk).exists()


def _polled(request: HttpRequest, page: str, part: str, context: dict[str, Any], shown: Any) -> HttpResponse:
    """The page, or for htmx its live part, unless the browser has that already."""
    context["shown"] = hashlib.sha256(repr(shown).encode()).hexdigest()[:16]
    if not request.headers.get("HX-Request"):
        return render(request, f"classroom/{page}.html", context)
    if request.GET.get("shown") == context["shown"]:
        return HttpResponse(status=204)
    return render(request, f"classroom/{part}.html", context)


@require_safe
@never_cache
@login_required
def class_wall(request: HttpRequest, class_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    seen = wall.of_class(group)
    rounds = group.assignments.filter(later=None).annotate(
        total=Count("runs"), over=Count("runs", filter=Q(runs__run__ended__isnull=False))
    )
    latest = list(rounds.order_by("-pk")[:ROUNDS_SHOWN])
    context = {"group": group, "rounds": latest, **seen, **CONTROLS}
    return _polled(request, "wall", "tiles", context, (seen, [(r.pk, r.total, r.over) for r in latest]))


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def assign(request: HttpRequest, class_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    form = AssignForm(group, request.user, request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            asked = form.cleaned_data
            assigning.assign(group, asked["drills"], asked["mode"], form.teams, form.options)
        except ActionError as reason:
            form.add_error(None, str(reason))
        else:
            messages.success(request, _("Assigned. Trainees find their desks under My work."))
            return redirect("class-wall", group.pk)
    context = {"group": group, "form": form}
    return render(request, "classroom/assign.html", context, status=400 if form.is_bound else 200)


@require_POST
@login_required
def swap(request: HttpRequest, class_id: int, assignment_id: int) -> HttpResponse:
    earlier = get_object_or_404(taught_class(request, class_id).assignments, pk=assignment_id)
    try:
        later = assigning.swap_ends(earlier)
    except ActionError as reason:
        messages.error(request, str(reason))
    else:
        messages.success(request, _("Round %(round)s is set, with ends swapped.") % {"round": later.round})
    return redirect("class-wall", class_id)


def _give(request: HttpRequest, runs: list[Run], to_class: bool) -> None:
    form = OrderForm(request.POST)
    if not form.is_valid():
        messages.error(request, " ".join(str(error) for errors in form.errors.values() for error in errors))
        return
    order = form.cleaned_data | ({"seat": ""} if to_class else {})
    if to_class and order["do"] == "inject":
        messages.error(request, _("A fault is injected from one pair’s page."))
        return
    spares_exams = to_class and order["do"] in ("end", "robot") and not order["exams"]
    reasons: Counter[str] = Counter()
    for run in runs:
        try:
            if run.mode == Run.Mode.EXAM and (spares_exams or _sits_exam(request, run)):
                raise ActionError(_("Exam runs were not included."))
            if order["do"] == "inject":
                fault_injection.inject(run, order["fault"])
            else:
                run_controls.give(run, order, str(request.user))
        except ActionError as reason:
            reasons[str(reason)] += 1
        except Run.DoesNotExist:
            reasons[_("This run is over.")] += 1
    if not runs:
        messages.error(request, _("No run is under way."))
    if done := len(runs) - reasons.total():
        said = ngettext("%(done)s: %(count)s run.", "%(done)s: %(count)s runs.", done)
        messages.success(request, said % {"done": DONE[order["do"]], "count": done})
    for why, count in reasons.items():
        said = ngettext(
            "%(count)s run was left as it was. %(why)s",
            "%(count)s runs were left as they were. %(why)s",
            count,
        )
        messages.warning(request, said % {"count": count, "why": why})


@require_POST
@login_required
def class_order(request: HttpRequest, class_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    _give(request, list(Run.objects.filter(in_class__group=group, ended=None).defer("drill")), to_class=True)
    if request.headers.get("HX-Request"):
        return render(request, "classroom/answer.html")
    return redirect("class-wall", group.pk)


@require_safe
@never_cache
@login_required
def pair(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = _supervised(request, run_id)
    seen = wall.look(Run.objects.filter(pk=run.pk))
    notes = list(run.log.filter(note__isnull=False).order_by("-seq").values_list("note", flat=True))
    group = run.in_class.group if hasattr(run, "in_class") else None
    context = {
        "run": run,
        "group": group,
        "seat_labels": seat_labels(run),
        "notes": notes,
        **seen,
        **CONTROLS,
    }
    if not request.headers.get("HX-Request"):
        context["faults"] = fault_injection.offer(run)
    return _polled(request, "pair", "pair_state", context, (seen, notes))


@require_POST
@login_required
def pair_order(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run = _supervised(request, run_id)
    _give(request, [run], to_class=False)
    if not Run.objects.filter(pk=run_id).exists():
        return redirect("class-wall", run.in_class.group_id)
    if request.headers.get("HX-Request"):
        return render(request, "classroom/answer.html")
    return redirect("pair", run_id)
