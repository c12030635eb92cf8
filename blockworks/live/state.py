"""A run as one entry of its log leaves it. States are immutable, so threads share them freely."""

from dataclasses import dataclass
from typing import Any
from uuid import UUID

from blockworks.live import limits
from blockworks.railway import stops
from blockworks.railway.acts import Act
from blockworks.railway.events import Event, altered, evolve
from blockworks.railway.line import Line

# The run is ended by no seat: by an instructor, or by reaching its limit.
END = Act("", "end")
# By an instructor, where END is by the clock.
END_EARLY = Act("", "end", "early")


@dataclass(frozen=True)
class Entry:
    """A `LogEntry` with its events decoded. The drill clock read `time` at Unix time `wall`."""

    seq: int
    events: tuple[Event, ...]
    time: float
    wall: float
    speed: float
    present: str
    robots: str = ""
    note: dict[str, str] | None = None

    FIELDS = ("seq", "events", "time", "wall", "speed", "present", "robots", "note")

    @property
    def is_beat(self) -> bool:
        """A plunger moved, and no code was completed."""
        return bool(self.events) and all(event.kind in ("beat", "lift") for event in self.events)

    def as_json(self) -> dict[str, Any]:
        return {**vars(self), "events": [event.as_json() for event in self.events]}

    @classmethod
    def from_json(cls, stored: Any) -> "Entry":
        return cls(**{**stored, "events": tuple(Event.from_json(event) for event in stored["events"])})


@dataclass(frozen=True)
class State:
    run_id: UUID
    mode: str
    seats: tuple[str, ...]
    line: Line
    last: Entry
    # The seats whose link the railway has been told is down.
    away: frozenset[str] = frozenset()
    # What this process knows the stored deadline to be no later than.
    armed: float | None = None
    # The drill time and the Unix time at which the run is ended, if it has them.
    ends_at: float | None = None
    closes: float | None = None
    # The speed to go on at after a pause.
    pace: float = 1
    # The latest entries that hold a message.
    notes: tuple[Entry, ...] = ()
    # The seats that have yet to choose how to go on after a critical act.
    stops: frozenset[str] = frozenset()

    @property
    def seq(self) -> int:
        return self.last.seq

    @property
    def speed(self) -> float:
        """Drill seconds to a second. The clock stands while every desk is empty, or any in a timed exam."""
        stations = self.line.stations
        missing = any(seat in self.away and not stations[seat].signed_off for seat in self.people)
        if missing and self.mode == "exam" and self.ends_at is not None:
            return 0
        return self.last.speed if self.last.present and not (self.line.over or self.stopped) else 0

    @property
    def stopped(self) -> list[str]:
        """The seats for which the run is stopped. One who has left the desk holds no partner up."""
        return [] if self.line.over else sorted(seat for seat in self.stops if seat in self.last.present)

    @property
    def paused(self) -> bool:
        return not self.last.speed and not self.line.over

    @property
    def people(self) -> list[str]:
        """The seats that no robot works."""
        return [seat for seat in self.seats if seat not in self.last.robots]

    @property
    def people_have_left(self) -> bool:
        """There were people on duty, and only robots are now."""
        return bool(self.people) and all(self.line.stations[seat].signed_off for seat in self.people)

    @property
    def is_full(self) -> bool:
        return self.seq >= limits.ENTRIES_A_RUN

    def time_at(self, wall: float) -> float:
        return round(self.last.time + max(0, wall - self.last.wall) * self.speed, 3)

    def wall_at(self, time: float) -> float | None:
        return self.last.wall + (time - self.last.time) / self.speed if self.speed else None

    def after(self, entry: Entry, line: Line | None = None) -> "State":
        """The next state. Without `line` it is folded from the entry's events, with no engine."""
        away, stopping = self.away, self.stops
        for event in entry.events:
            if event.kind == "link":
                away = away | {event.seat} if event.what == "down" else away - {event.seat}
            elif seat := stops.seat_of(event, stops.STOP):
                stopping |= {seat}
            elif seat := stops.seat_of(event, stops.CARRY_ON):
                stopping -= {seat}
        new = {
            "line": line or evolve(self.line, entry.events),
            "last": entry,
            "away": away,
            "stops": stopping,
            "armed": None,
            "pace": entry.speed or self.pace,
            "notes": (*self.notes, entry)[-limits.NOTES_SHOWN :] if entry.note else self.notes,
        }
        return altered(self, new)
