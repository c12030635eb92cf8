"""Who may start or join a run, and who may look at other people's."""

from uuid import UUID

from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from blockworks.live import seats
from blockworks.models import Run

Person = AbstractBaseUser | AnonymousUser


def admitted(user: Person) -> bool:
    """May this person take a seat?"""
    return user.is_authenticated or settings.BLOCKWORKS_GUESTS


def instructs(user: Person) -> bool:
    return user.is_active and getattr(user, "is_instructor", False)


def supervises(user: Person, run: Run) -> bool:
    """Every instructor of an installation supervises every run on it."""
    return instructs(user)


def visible_run(request: HttpRequest, run_id: UUID) -> tuple[Run, list[str]]:
    """The run and the seats that the visitor may see. To anyone else it does not exist."""
    run = get_object_or_404(Run, pk=run_id)
    visitor = seats.Visitor.of(request)
    letters = [letter for letter in run.drill["seats"] if seats.may_see(run, letter, visitor)]
    if not letters:
        raise Http404
    return run, letters
