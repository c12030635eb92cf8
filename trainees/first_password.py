"""Whoever signs in from a slip chooses a password before anything else."""

from typing import Any

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from blockworks_utils.http import View
from trainees.forms import FirstPasswordForm
from trainees.roles import signed_in
from trainees.views import next_page


def is_due(user: Any) -> bool:
    return getattr(user, "slip_issued", None) is not None


def first_password_middleware(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        if is_due(request.user) and request.path not in map(
            reverse, ("first-password", "sign-out", "language")
        ):
            return redirect_to_login(request.get_full_path(), "first-password")
        return get_response(request)

    return middleware


@login_required
@never_cache
def choose(request: HttpRequest) -> HttpResponse:
    # This form does not ask for the old password, so nobody else may use it.
    if not is_due(request.user):
        return redirect("change-password")
    form = FirstPasswordForm(signed_in(request), request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "trainees/first-password.html", {"form": form, "next": next_page(request)})
    update_session_auth_hash(request, form.save())
    messages.success(request, _("Your password is set. The slip no longer works."))
    return redirect(next_page(request) or "home")
