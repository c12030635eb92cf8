from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth import views as auth
from django.contrib.messages.views import SuccessMessageMixin
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache

from trainees import first_account, sign_ups
from trainees.forms import AccountForm, PasswordForm, SignInForm
from trainees.models import User


class SignIn(auth.LoginView):
    template_name = "trainees/sign-in.html"
    form_class = SignInForm
    redirect_authenticated_user = True

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(may_sign_up=settings.BLOCKWORKS_SIGN_UP, **kwargs)


class ChangePassword(SuccessMessageMixin[PasswordForm], auth.PasswordChangeView):
    template_name = "trainees/password.html"
    form_class = PasswordForm
    success_url = reverse_lazy("home")
    success_message = gettext_lazy("Your password is changed.")


@never_cache
def sign_up(request: HttpRequest) -> HttpResponse:
    if request.user.is_authenticated:
        return redirect(next_page(request) or "home")
    if not settings.BLOCKWORKS_SIGN_UP:
        return render(request, "trainees/no-sign-up.html", status=403)
    if request.method == "POST" and sign_ups.LIMIT.exhausted(request):
        page = render(request, "trainees/no-sign-up.html", {"limit": sign_ups.LIMIT.most})
        return sign_ups.LIMIT.refuse(page)

    def save(user: User) -> bool:
        user.save()
        sign_ups.LIMIT.count(request)
        return True

    return _new_account(request, "trainees/sign-up.html", save)


@never_cache
def setup(request: HttpRequest, key: str) -> HttpResponse:
    if not first_account.is_open(key):
        return _spent(request)
    return _new_account(request, "trainees/setup.html", lambda user: first_account.claim(key, user))


def _new_account(request: HttpRequest, template: str, save: Callable[[User], bool]) -> HttpResponse:
    form = AccountForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        user = form.save(commit=False)
        try:
            with transaction.atomic():
                saved = save(user)
        except IntegrityError:
            # A double click: the other request took the number while this one hashed the password.
            form.add_error("staff_number", user.unique_error_message(User, ["staff_number"]))
        else:
            if not saved:
                return _spent(request)
            login(request, user, backend="django.contrib.auth.backends.ModelBackend")
            messages.success(request, _("Your account is ready, %(name)s.") % {"name": user.name})
            return redirect(next_page(request) or "home")
    return render(request, template, {"form": form, "next": next_page(request)})


def _spent(request: HttpRequest) -> HttpResponse:
    return render(request, "trainees/spent.html", status=410)


def next_page(request: HttpRequest) -> str:
    """The page of this site that sent the visitor here, such as an invitation to a run."""
    target = request.POST.get("next") or request.GET.get("next", "")
    return target if target.startswith("/") and url_has_allowed_host_and_scheme(target, None) else ""
