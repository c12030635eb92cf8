"""The page of slips. It is the answer to a POST and is stored nowhere."""

from django.conf import settings
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.forms import DateTimeField
from django.http import HttpRequest, HttpResponse
from django.http.request import split_domain_port
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from trainees import slips
from trainees.models import User


def issue(request: HttpRequest, users: list[User], back: str, heading: str = "") -> HttpResponse:
    if not users:
        messages.info(request, _("Nobody is waiting for a slip. Slips are shown only once."))
        return redirect(back)
    if _is_a_repeat(request, users):
        messages.warning(
            request, _("Those slips were already made, and are shown only once. They still work.")
        )
        return redirect(back)
    context = {
        "slips": slips.issue(users),
        "back": back,
        "heading": heading,
        "address": _address(request),
    }
    return render(request, "trainees/slips.html", context)


def _address(request: HttpRequest) -> str:
    """The server's name for itself would lead each trainee to their own computer."""
    at_the_server = split_domain_port(request.get_host())[0] in ("localhost", "127.0.0.1", "[::1]")
    network: str = settings.BLOCKWORKS_NETWORK_URL
    return network if at_the_server and network else request.build_absolute_uri(reverse("home"))


def _is_a_repeat(request: HttpRequest, users: list[User]) -> bool:
    """Reloading the page must not void what has just been printed. Forms say when they were drawn."""
    try:
        drawn = DateTimeField().clean(request.POST.get("drawn"))
    except ValidationError:
        return False
    return any(user.slip_issued and user.slip_issued > drawn for user in users)
