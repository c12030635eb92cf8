"""Who may start or join a run, and who may look at other people's."""

from uuid import UUID

from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser
from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from blockworks.live import seats
from blockworks.models import Run, Seat
from trainees.models import Class, Role

Person = AbstractBaseUser | AnonymousUser


def admitted(user: Person) -> bool:
    """May this person take a seat?"""
    return user.is_authenticated or settings.BLOCKWORKS_GUESTS


def instructs(user: Person) -> bool:
    return user.is_active and getattr(user, "is_instructor", False)


def supervises(user: Person, run: Run) -> bool:
    return instructs(user) and supervised(user).filter(pk=run.pk).exists()


def supervised(user: Person) -> QuerySet[Run]:
    """A class's runs are its instructors'. Any other run belongs to the instructors of those seated in it."""
    if not instructs(user):
        return Run.objects.none()
    if getattr(user, "role", "") == Role.ADMINISTRATOR:
        return Run.objects.all()
    classes = Class.objects.taught_by(user)
    seated = Seat.objects.filter(user__classes__in=classes).values("run_id")
    return Run.objects.filter(Q(in_class__group__in=classes) | Q(in_class=None, pk__in=seated))


def visible_run(request: HttpRequest, run_id: UUID) -> tuple[Run, list[str]]:
    """The run and the seats that the visitor may see. To anyone else it does not exist."""
    run = get_object_or_404(Run, pk=run_id)
    visitor = seats.Visitor.of(request)
    letters = [letter for letter in run.heading.seats if seats.may_see(run, letter, visitor)]
    if not letters:
        raise Http404
    return run, letters
