"""A run's seats as pages name them: by letter, station and holder."""

from dataclasses import dataclass

from assessments.common.stored_text import said
from blockworks.models import Run, Seat


@dataclass(frozen=True)
class SeatLabel:
    letter: str
    station: str
    brief: str
    seat: Seat


def seat_labels(run: Run) -> list[SeatLabel]:
    drill = run.opening
    names = {station.id: station.name for station in drill.layout.stations}
    return [
        SeatLabel(seat.letter, names[seat.letter], said(drill.briefs.get(seat.letter)), seat)
        for seat in run.seats.select_related("user")
    ]
