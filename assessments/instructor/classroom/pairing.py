"""Who works with whom, and seating them."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import TypeVar

from django.db import transaction

from assessments.instructor.classroom.models import ClassRun
from blockworks.datafiles import Plain, from_json
from blockworks.live import runs, seats
from blockworks.models import Run
from blockworks.railway.layout import Heading
from trainees.models import Class, User

T = TypeVar("T")


@transaction.atomic
def seat(
    group: Class,
    snapshot: Plain,
    mode: str,
    people_by_seat: Mapping[str, User | None],
    *,
    limit: float | None = None,
    closes: datetime | None = None,
) -> Run:
    """A run of the class with everybody seated. The robot takes each seat that is None or not named."""
    letters = from_json(snapshot, Heading).seats
    if unknown := sorted(set(people_by_seat) - set(letters)):
        raise ValueError(f"The drill has no seat {', '.join(unknown)}.")
    run = runs.create(snapshot, mode, limit=limit, closes=closes)
    ClassRun.objects.create(run=run, group=group)
    for letter in letters:
        if (person := people_by_seat.get(letter)) is None:
            seats.seat_robot(run, letter)
        else:
            seats.take(run, letter, seats.Visitor(user=person), str(person))
    return run


def filled(team: Sequence[T | None], size: int) -> list[T | None]:
    """The team, with the robot in the seats left over."""
    return [*team, *[None] * (size - len(team))]


def teams(people: Sequence[T], size: int) -> list[list[T | None]]:
    return [filled(people[first : first + size], size) for first in range(0, len(people), size)]


def swapped(team: Sequence[T]) -> list[T]:
    """Everybody moves on one station, so that three rounds give each of three people every seat."""
    return [team[-1], *team[:-1]]
