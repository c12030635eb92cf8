"""The administrator's pages: instructors, roles, and any account's password."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from trainees import roles, slip_page
from trainees.forms import InstructorForm, PersonForm
from trainees.models import Role, User

ON_A_PAGE = 50


@login_required
@never_cache
def everyone(request: HttpRequest) -> HttpResponse:
    roles.administrator(request)
    form = InstructorForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        user = form.save(commit=False)
        user.role = Role.INSTRUCTOR
        user.set_unusable_password()
        user.save()
        return slip_page.issue(request, [user], reverse("people"))
    wanted = request.GET.get("q", "").replace("\0", "").strip()[:80]
    found = User.objects.filter(Q(name__icontains=wanted) | Q(staff_number__icontains=wanted))
    page = Paginator(found.order_by("role", "staff_number"), ON_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "trainees/people.html", {"form": form, "page": page, "wanted": wanted})


def _somebody_else(request: HttpRequest, user_id: int) -> User:
    """Nobody changes their own role, so there is always an administrator."""
    return get_object_or_404(User.objects.exclude(pk=roles.administrator(request).pk), pk=user_id)


@login_required
@never_cache
def person(request: HttpRequest, user_id: int) -> HttpResponse:
    user, edited = _somebody_else(request, user_id), _somebody_else(request, user_id)
    form = PersonForm(request.POST if request.method == "POST" else None, instance=edited)
    if not form.is_valid():
        return render(request, "trainees/person.html", {"form": form, "person": user})
    with transaction.atomic():
        form.save()
        if not edited.is_instructor:
            edited.classes_taught.clear()
        elif not user.is_instructor:
            edited.classes.clear()
            edited.entrusted_to.clear()
            # Their instructor has seen the slip, and may have chosen the password with it.
            return slip_page.issue(request, [edited], reverse("people"))
    messages.success(request, _("%(name)s’s account is saved.") % {"name": edited.name})
    return redirect("people")


@login_required
@require_POST
@never_cache
def reset(request: HttpRequest, user_id: int) -> HttpResponse:
    return slip_page.issue(request, [_somebody_else(request, user_id)], reverse("people"))
