"""The state of a line: stations joined by sections, with an instrument at each end of each section.

Every part is frozen and holds plain values only, so that an event can record its changes as JSON.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Station:
    id: str
    name: str
    code: str
    signed_off: bool = False


@dataclass(frozen=True, slots=True)
class Section:
    id: str
    ends: tuple[str, str]
    instrument: str
    token_class: str
    codes: str
    running_time: float
    token_out: str = ""


@dataclass(frozen=True, slots=True)
class End:
    """One instrument with its signals, telephone and private number sheet. `X:Y` stands at X."""

    id: str
    seat: str
    far: str
    section: str
    side: str
    direction: str
    bell: str = "bell"
    key: str = "out"
    handle: str = "closed"
    magazine: tuple[str, ...] = ()
    # The code being tapped: beats in each group, its first beat's time, the last movement's stamp.
    plunger: str = "up"
    beats: tuple[int, ...] = ()
    began: float = 0.0
    stamp: float = 0.0
    # Levers. What the arms show is worked out in `signals`.
    lss: str = "on"
    home: str = "on"
    sheet: tuple[str, ...] = ()
    scored_out: tuple[str, ...] = ()
    given: tuple[str, ...] = ()
    heard: Mapping[str, str] = field(default_factory=dict)
    arrival: str = ""


@dataclass(frozen=True, slots=True)
class Token:
    """`place` is instrument, hand, ground or custody, `at` an end; or train, `at` that train."""

    id: str
    section: str
    number: int
    token_class: str
    place: str
    at: str
    read: bool = False
    # It has brought a train through since it left the instrument.
    spent: bool = False


@dataclass(frozen=True, slots=True)
class Train:
    """`end` is where its present run starts, and `onward` where its later runs do."""

    id: str
    description: str
    direction: str
    end: str
    onward: tuple[str, ...] = ()
    phase: str = "waiting"
    since: float = 0.0
    until: float | None = None
    ordered: bool = False
    complete: bool = True


@dataclass(frozen=True, slots=True)
class Row:
    """A line of a register. Each entry is (column, text, ink, initials, struck)."""

    id: str
    end: str
    number: int
    entries: tuple[tuple[str, str, str, str, bool], ...] = ()


Part = Station | Section | End | Token | Train | Row

GROUPS: Mapping[type[Part], str] = {
    Station: "stations",
    Section: "sections",
    End: "ends",
    Token: "tokens",
    Train: "trains",
    Row: "rows",
}


@dataclass(frozen=True, slots=True)
class Line:
    date: str
    habits: Mapping[str, float]
    stations: Mapping[str, Station]
    sections: Mapping[str, Section]
    ends: Mapping[str, End]
    tokens: Mapping[str, Token]
    trains: Mapping[str, Train]
    rows: Mapping[str, Row]

    @property
    def over(self) -> bool:
        return all(station.signed_off for station in self.stations.values())

    def ends_at(self, seat: str) -> list[End]:
        return [end for end in self.ends.values() if end.seat == seat]

    def far(self, end: End) -> End:
        return self.ends[end.far]

    def name(self, end: End) -> str:
        return self.stations[end.seat].name

    def tokens_out(self) -> list[Token]:
        return [self.tokens[s.token_out] for s in self.sections.values() if s.token_out]

    def token_at(self, place: str, at: str) -> Token | None:
        return next((t for t in self.tokens_out() if (t.place, t.at) == (place, at)), None)

    def carried(self, train: Train) -> list[Token]:
        return [t for t in self.tokens_out() if (t.place, t.at) == ("train", train.id)]

    def departing(self, end: End) -> Train | None:
        """The next train to leave by this end, while it is still at the station."""
        standing = (t for t in self.trains.values() if t.end == end.id and t.phase in ("waiting", "leaving"))
        return next(standing, None)
