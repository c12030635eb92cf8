"""A run's seats as pages name them: by letter, station and holder."""

from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext

from blockworks.models import Run, Seat
from blockworks.railway.words import Text


@dataclass(frozen=True)
class Post:
    letter: str
    station: str
    brief: str
    seat: Seat


def said(stored: dict[str, Any] | None) -> str:
    """A stored sentence, in the reader's language."""
    return Text.from_json(stored).render(gettext) if stored else ""


def posts(run: Run) -> list[Post]:
    names = {station["id"]: station["name"] for station in run.drill["layout"]["stations"]}
    return [
        Post(seat.letter, names[seat.letter], said(run.drill["briefs"].get(seat.letter)), seat)
        for seat in run.seats.select_related("user")
    ]
