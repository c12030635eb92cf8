import secrets
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from assessments.common import throttle
from assessments.common.seating import sit
from assessments.content.drills import catalogue
from assessments.instructor.custom_drills import drills, files, signals
from assessments.instructor.custom_drills.forms import DrillForm, ImportForm, TryForm
from assessments.instructor.custom_drills.models import OwnDrill
from blockworks.live import runs, seats
from blockworks_utils.http import attachment
from trainees import roles

MOST_DRILLS = 200

View = Callable[..., HttpResponse]


def for_instructors(view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        roles.instructor(request)
        return view(request, **kwargs)

    return never_cache(login_required(guarded))


def _drill_or_404(request: HttpRequest, drill_id: int) -> OwnDrill:
    return get_object_or_404(OwnDrill, pk=drill_id, owner=request.user.pk)


def _bases() -> dict[str, catalogue.Drill]:
    return {drill.id: drill for drill in catalogue.drills()}


def _full(request: HttpRequest) -> str:
    if OwnDrill.objects.filter(owner=request.user.pk).count() < MOST_DRILLS:
        return ""
    return _("You may keep %(most)s drills. Export and delete one first.") % {"most": MOST_DRILLS}


def _list(request: HttpRequest, form: ImportForm, status: int = 200) -> HttpResponse:
    bases = _bases()
    context = {
        "drills": [
            (drill, bases.get(drill.base)) for drill in OwnDrill.objects.filter(owner=request.user.pk)
        ],
        "bases": list(bases.values()),
        "form": form,
        "most_kb": files.MOST_BYTES // 1024,
    }
    return render(request, "custom_drills/list.html", context, status=status)


@for_instructors
@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return _list(request, ImportForm())


@for_instructors
@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: HttpRequest, drill_id: int | None = None) -> HttpResponse:
    assert request.user.pk is not None
    drill = OwnDrill(owner_id=request.user.pk) if drill_id is None else _drill_or_404(request, drill_id)
    bases, sent = _bases(), request.POST
    asked = sent.get("base") or request.GET.get("base") or drill.base
    base = bases.get(asked) or next(iter(bases.values()))
    if asked and asked not in bases:
        messages.error(request, _("That base drill is not offered. Choose another."))
    if request.method != "POST":
        form = DrillForm(base, initial={"title": drill.title, **drill.options})
    elif "rebase" in sent or sent.get("shown", asked) != base.id:
        # Another base has other fields: show them before saving, and keep what was typed.
        form = DrillForm(base, initial=sent.dict())
        messages.info(request, _("These are the settings of the drill that you chose. Check them, and save."))
    else:
        form = DrillForm(base, sent)
        if form.is_valid() and not drill.pk and (reason := _full(request)):
            form.add_error(None, reason)
        if form.is_valid():
            drill.title, drill.base, drill.options = (form.cleaned_data["title"], base.id, form.options())
            drill.save()
            messages.success(request, _("“%(title)s” is saved.") % {"title": drill.title})
            return redirect("own-drills")
    context = {"drill": drill, "base": base, "bases": list(bases.values()), "form": form}
    return render(request, "custom_drills/edit.html", context, status=400 if form.errors else 200)


@for_instructors
@require_POST
def try_out(request: HttpRequest, drill_id: int) -> HttpResponse:
    drill = _drill_or_404(request, drill_id)
    try:
        snapshot = drills.snapshot(drill.key, secrets.randbelow(1_000_000), user=request.user)
    except catalogue.BadDrill as error:
        messages.error(request, str(error))
        return redirect("own-drill-edit", drill.pk)
    form = TryForm(catalogue.drill(drill.base), request.POST)
    if not form.is_valid():
        messages.error(request, _("Choose one of the drill’s seats, and a mode."))
        return _list(request, ImportForm(), 400)
    if throttle.NEW_RUNS.exhausted(request):
        messages.error(request, throttle.new_runs_message())
        return throttle.NEW_RUNS.refuse(_list(request, ImportForm()))
    throttle.NEW_RUNS.count(request)
    seat = form.cleaned_data["seat"]
    with transaction.atomic():
        run = runs.create(snapshot, form.cleaned_data["mode"])
        response = sit(request, run, [seat], "")
        for letter in run.heading.seats:
            if letter != seat:
                seats.seat_robot(run, letter)
    return response


@for_instructors
@require_safe
def export(request: HttpRequest, drill_id: int) -> HttpResponse:
    drill = _drill_or_404(request, drill_id)
    return attachment(
        files.write(drill), "application/json", f"{slugify(drill.title) or drill.pk}.drill.json"
    )


@for_instructors
@require_POST
def import_file(request: HttpRequest) -> HttpResponse:
    form = ImportForm(request.POST, request.FILES)
    if not form.is_valid():
        return _list(request, form, 400)
    try:
        found = files.read(form.cleaned_data["file"].read(files.MOST_BYTES + 1))
    except files.BadFile as error:
        form.add_error("file", str(error))
        return _list(request, form, 400)
    named = {"owner_id": request.user.pk, "title": found.title, "base": found.base}
    if any(drill.options == found.options for drill in OwnDrill.objects.filter(**named)):
        messages.info(request, _("You already have “%(title)s”, just as in the file.") % named)
        return redirect("own-drills")
    if reason := _full(request):
        form.add_error("file", reason)
        return _list(request, form, 400)
    drill = OwnDrill.objects.create(**named, options=found.options)
    messages.success(request, _("“%(title)s” is imported.") % named)
    if found.guessed:
        messages.warning(
            request, _("The file was not Unicode, and was read as Windows-1252. Check the names.")
        )
        return redirect("own-drill-edit", drill.pk)
    return redirect("own-drills")


@for_instructors
@require_http_methods(["GET", "HEAD", "POST"])
def delete(request: HttpRequest, drill_id: int) -> HttpResponse:
    drill = _drill_or_404(request, drill_id)
    if request.method != "POST":
        return render(request, "custom_drills/delete.html", {"drill": drill})
    if reasons := [reason for _receiver, reason in signals.deleting.send(OwnDrill, key=drill.key) if reason]:
        messages.error(request, " ".join(reasons))
        return redirect("own-drills")
    drill.delete()
    messages.success(request, _("“%(title)s” is deleted. Past attempts are kept.") % {"title": drill.title})
    return redirect("own-drills")
