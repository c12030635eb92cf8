"""A class's roster page, its trainees one by one, and their slips."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from trainees import roles, slip_page, slips
from trainees.classes.forms import TraineeForm
from trainees.rosters import enrol
from trainees.rosters.errors import RosterError

NO_PASSWORD = Q(password__startswith=UNUSABLE_PASSWORD_PREFIX)
SLIP_UNUSED = Q(slip_issued__isnull=False)


@login_required
@never_cache
def roster(request: HttpRequest, class_id: int) -> HttpResponse:
    group, user = roles.taught_class(request, class_id), roles.instructor(request)
    form = TraineeForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            messages.success(request, enrol.summary(enrol.enrol(group, [form.entry], user)))
            return redirect("class-roster", group.pk)
        except RosterError as error:
            form.add_error(None, str(error))
    context = {
        "group": group,
        "form": form,
        "trainees": group.trainees.order_by("staff_number"),
        "waiting": slips.resettable(group, user).filter(NO_PASSWORD).count(),
        "unused": slips.resettable(group, user).filter(SLIP_UNUSED).count(),
    }
    return render(request, "trainees/roster.html", context)


@login_required
@require_POST
@never_cache
def print_slips(request: HttpRequest, class_id: int) -> HttpResponse:
    """For the whole class at once, but never for somebody who has chosen a password."""
    group = roles.taught_class(request, class_id)
    wanted = SLIP_UNUSED if "again" in request.POST else NO_PASSWORD
    users = slips.resettable(group, roles.instructor(request)).filter(wanted).order_by("staff_number")
    return slip_page.issue(request, list(users), reverse("class-roster", args=[group.pk]), group.name)


@login_required
@require_safe
@never_cache
def trainee(request: HttpRequest, class_id: int, user_id: int) -> HttpResponse:
    group = roles.taught_class(request, class_id)
    context = {
        "group": group,
        "person": get_object_or_404(group.trainees, pk=user_id),
        "resettable": slips.resettable(group, roles.instructor(request)).filter(pk=user_id).exists(),
    }
    return render(request, "trainees/trainee.html", context)


@login_required
@require_POST
@never_cache
def reset(request: HttpRequest, class_id: int, user_id: int) -> HttpResponse:
    group = roles.taught_class(request, class_id)
    user = get_object_or_404(slips.resettable(group, roles.instructor(request)), pk=user_id)
    return slip_page.issue(request, [user], reverse("class-roster", args=[group.pk]), group.name)


@login_required
@require_POST
def remove(request: HttpRequest, class_id: int, user_id: int) -> HttpResponse:
    group = roles.taught_class(request, class_id)
    group.trainees.remove(user := get_object_or_404(group.trainees, pk=user_id))
    messages.success(
        request, _("%(name)s has left the class, and keeps their account and runs.") % {"name": user.name}
    )
    return redirect("class-roster", group.pk)
