"""Who holds a seat, and who may work or see it."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django.conf import settings
from django.contrib.auth.signals import user_logged_in
from django.db import transaction
from django.db.models import Q, QuerySet
from django.dispatch import receiver
from django.http import HttpRequest
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from blockworks.live import log, log_writer, presence
from blockworks.live.announce import announce_on_commit
from blockworks.live.state import State
from blockworks.models import Run, Seat
from blockworks.railway.acts import Act
from blockworks.railway.words import plain_digits

GUEST_KEY = "blockworks.guest"
RELAXED_KEY = "blockworks.relaxed"
# No 0, O, 1, I or L: a code is read aloud and copied from a blackboard.
CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
CODE_LENGTH = 6
NAME_LENGTH = 150


class SeatTaken(Exception):
    """Somebody else holds the seat."""


@dataclass(frozen=True)
class Visitor:
    """A signed-in user, or a guest known by a key in the session."""

    user: Any = None
    guest: str = ""
    session: Any = None

    @classmethod
    def of(cls, request: HttpRequest) -> "Visitor":
        return cls._from(request.user, request.session)

    @classmethod
    def from_scope(cls, scope: Mapping[str, Any]) -> "Visitor":
        """May read the session's row, so call it off the event loop."""
        return cls._from(scope.get("user"), scope.get("session"))

    @classmethod
    def _from(cls, user: Any, session: Any) -> "Visitor":
        if user is not None and user.is_authenticated:
            return cls(user=user)
        return cls(session=session)

    @property
    def key(self) -> str:
        """The guest's key. It is empty until they first take a seat, so looking stores nothing."""
        return self.guest or (self.session.get(GUEST_KEY, "") if self.session is not None else "")

    @property
    def relaxed(self) -> bool:
        """Whether they have chosen relaxed bell timing."""
        if self.user is not None:
            return bool(self.user.relaxed_bells)
        return self.session is not None and bool(self.session.get(RELAXED_KEY))

    def choose_timing(self, relaxed: bool) -> None:
        if self.user is not None:
            self.user.relaxed_bells = relaxed
            self.user.save(update_fields=["relaxed_bells"])
        elif relaxed != self.relaxed:
            self.session[RELAXED_KEY] = relaxed

    def lasting_key(self) -> str:
        """The guest's key, made now if they have none."""
        return self.key or str(self.session.setdefault(GUEST_KEY, _new_key()))

    def seats(self) -> QuerySet[Seat]:
        if self.user is not None:
            return Seat.objects.filter(user_id=self.user.pk)
        return Seat.objects.filter(guest=self.key) if self.key else Seat.objects.none()


def take(run: Run, letter: str, visitor: Visitor, name: str = "") -> Seat:
    """Seat the visitor. Raises `SeatTaken`, or `Seat.DoesNotExist` for a letter the run lacks."""
    seat = Seat.objects.filter(run=run, letter=letter)
    holder = {"user_id": visitor.user.pk} if visitor.user is not None else {"guest": visitor.lasting_key()}
    # One conditional update, so that of two people who ask at once only one is seated.
    free_or_own = Q(user=None, guest="", robot=False) | Q(**holder)
    named = {"name": name[:NAME_LENGTH]} if name else {}
    seated = seat.filter(free_or_own).update(**holder, **named)
    found = seat.get()
    if not seated:
        raise SeatTaken(_("Somebody else already works station %(seat)s.") % {"seat": letter})
    return found


def retime(run_id: UUID, letter: str, relaxed: bool) -> State | None:
    """Log a seat's bell timing, if it differs. Returns the state to announce."""

    def decide(state: State) -> log_writer.Step | None:
        if state.line.over or state.is_full or state.line.stations[letter].relaxed == relaxed:
            return None
        return log_writer.Step(Act("", "retime", "relaxed" if relaxed else "usual", args={"seat": letter}))

    log.latest(run_id)
    return log_writer.append(run_id, decide).state


@transaction.atomic
def seat_robot(run: Run, letter: str, relieve: bool = False) -> Seat:
    """Put the robot in an empty seat, or that of a partner who is away. Raises as `take` does.

    An instructor may `relieve` somebody who is at the desk, but not the run's last person.
    """
    seat = Seat.objects.select_for_update().get(run=run, letter=letter)

    def decide(state: State) -> log_writer.Step | None:
        if letter in state.last.robots:
            return None
        if state.line.over:
            raise SeatTaken(_("This run is over."))
        if state.line.stations[letter].signed_off:
            raise SeatTaken(_("Station %(seat)s has signed off.") % {"seat": letter})
        if relieve and state.people == [letter]:
            raise SeatTaken(_("Nobody but robots would be left. End the run instead."))
        if letter in state.last.present and not relieve:
            raise SeatTaken(_("Somebody is at the desk of station %(seat)s.") % {"seat": letter})
        link = Act(letter, "link", "up") if letter in state.away else None
        present = state.last.present.replace(letter, "")
        return log_writer.Step(link, present=present, robots="".join(sorted(state.last.robots + letter)))

    log.latest(run.pk)
    for lifted in presence.lift(run.pk, letter) if relieve else ():
        announce_on_commit(lifted)
    announce_on_commit(log_writer.append(run.pk, decide).state)
    announce_on_commit(retime(run.pk, letter, False))
    seat.robot = True
    seat.save(update_fields=["robot"])
    return seat


def _new_key() -> str:
    return secrets.token_urlsafe(24)


def held(run: Run, visitor: Visitor) -> list[str]:
    return list(visitor.seats().filter(run=run).values_list("letter", flat=True))


def may_work(run: Run, letter: str, visitor: Visitor) -> bool:
    return visitor.seats().filter(run=run, letter=letter, robot=False).exists()


def watches(run: Run, visitor: Visitor) -> bool:
    if visitor.user is not None:
        return bool(run.watcher_id == visitor.user.pk)
    return bool(run.watcher_guest) and run.watcher_guest == visitor.key


def may_see(run: Run, letter: str, visitor: Visitor) -> bool:
    if letter in held(run, visitor):
        return True
    return letter in run.heading.seats and (watches(run, visitor) or supervises(run, visitor))


def supervises(run: Run, visitor: Visitor) -> bool:
    rule = getattr(settings, "BLOCKWORKS_SUPERVISES", "")
    return bool(rule and visitor.user is not None and import_string(rule)(visitor.user, run))


def runs_of(visitor: Visitor) -> QuerySet[Run]:
    """The runs in which the visitor holds a seat, newest first."""
    return Run.objects.filter(pk__in=visitor.seats().values("run_id")).order_by("-created")


def new_code() -> str:
    return "".join(secrets.choice(CODE_LETTERS) for _letter in range(CODE_LENGTH))


def by_code(code: str) -> Run | None:
    """The run with this code, however it was spaced or cased."""
    code = "".join(plain_digits(code).split()).replace("-", "").upper()
    if len(code) != CODE_LENGTH or not set(code) <= set(CODE_LETTERS):
        return None
    return Run.objects.filter(code=code).first()


@receiver(user_logged_in)
def adopt_guest_seats(request: HttpRequest | None, user: Any, **kwargs: Any) -> None:
    """A guest who signs in keeps their runs."""
    session = getattr(request, "session", None)
    if session is not None and (key := session.pop(GUEST_KEY, "")):
        Seat.objects.filter(guest=key).update(user=user, guest="")
        Run.objects.filter(watcher_guest=key).update(watcher=user, watcher_guest="")
