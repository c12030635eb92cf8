"""Importing a roster: read, preview, confirm. The preview carries what was read, so nothing is stored."""

from dataclasses import astuple

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from trainees import roles
from trainees.classes.forms import RosterForm
from trainees.rosters import enrol, errors
from trainees.rosters.entries import Entry
from trainees.rosters.errors import RosterError

PREVIEW_SECONDS = 3600


@login_required
@never_cache
def preview(request: HttpRequest, class_id: int) -> HttpResponse:
    group = roles.taught_class(request, class_id)
    form = RosterForm(request.POST, request.FILES) if request.method == "POST" else RosterForm()
    if form.is_valid():
        try:
            steps = enrol.plan(group, form.roster.entries, roles.instructor(request))
        except RosterError as error:
            for fault in error.faults:
                form.add_error(None, fault)
        else:
            rows = [astuple(entry) for entry in form.roster.entries]
            context = {
                "group": group,
                "steps": steps,
                "summary": enrol.summary(steps),
                "notes": form.roster.notes,
                "sealed": signing.dumps(rows, salt=f"roster:{group.pk}", compress=True),
            }
            return render(request, "trainees/preview.html", context)
    limits = {"trainees": errors.MOST_TRAINEES, "megabytes": errors.MOST_BYTES // 1024**2}
    return render(request, "trainees/import.html", {"group": group, "form": form, **limits})


@login_required
@require_POST
def confirm(request: HttpRequest, class_id: int) -> HttpResponse:
    group = roles.taught_class(request, class_id)
    try:
        rows = signing.loads(
            request.POST.get("sealed", ""), salt=f"roster:{group.pk}", max_age=PREVIEW_SECONDS
        )
        steps = enrol.enrol(group, [Entry(*row) for row in rows], roles.instructor(request))
    except signing.BadSignature:
        messages.error(
            request, _("That preview is out of date, so nothing was imported. Give the roster again.")
        )
    except RosterError as error:
        messages.error(request, f"{_('Nothing was imported.')} {error}")
    else:
        messages.success(request, enrol.summary(steps))
        return redirect("class-roster", group.pk)
    return redirect("roster-import", group.pk)
