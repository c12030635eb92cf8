"""What starting and joining have in common."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from blockworks.live import seats
from blockworks.models import Run

NAME_KEY = "blockworks.name"


def guest_name(request: HttpRequest) -> str:
    """The name that this guest last gave, so that they type it once."""
    return str(request.session.get(NAME_KEY, ""))


def sit(request: HttpRequest, run: Run, letters: list[str], name: str) -> HttpResponse:
    """Take the seats and go to the desk. Raises `SeatTaken`."""
    if request.user.is_authenticated:
        name = str(request.user)
    else:
        request.session[NAME_KEY] = name
    visitor = seats.Visitor.of(request)
    for letter in letters:
        seats.take(run, letter, visitor, name)
    if len(seats.held(run, visitor)) > 1:
        return redirect("both", run.pk)
    return redirect("desk", run.pk, letters[0])
