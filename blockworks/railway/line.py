"""The state of a line: stations joined by sections, with an instrument at each end of each section.

Every part is frozen and holds plain values only, so that an event can record its changes as JSON.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from blockworks.datafiles import Indexable, Number

from .desk_words import DeskWords


class Habits(Indexable, frozen=True, kw_only=True):
    """How long things take on a line, in seconds."""

    # A longer gap between beats is a pause in the code, a longer one still ends it, and a longer press is prolonged.
    pause: Number
    silence: Number
    prolong: Number
    # From starting to passing the last stop signal, and from passing the home signal to being wholly in.
    leaving: Number = 0
    entering: Number = 0
    time_release: Number = 0
    # How many minutes a time on a form or in a message may be from the true one.
    minutes_out: Number = 0


@dataclass(frozen=True, slots=True)
class Station:
    id: str
    name: str
    code: str
    signed_off: bool = False
    # Its station master has asked for more time to tap a code.
    relaxed: bool = False


@dataclass(frozen=True, slots=True)
class Section:
    id: str
    ends: tuple[str, str]
    instrument: str
    token_class: str
    codes: str
    running_time: Number
    token_out: str = ""
    # Tokenless working: what has become of the line clear, for which train, and when the time release ends.
    block: str = ""
    signalled: str = ""
    free_at: float | None = None
    # Tokens that are out but no longer lock the instruments, once these have been phased.
    strays: tuple[str, ...] = ()
    # The last train to enter, when it did, and the last three out as (number, private number, time).
    last_in: str = ""
    entered_at: float | None = None
    past: tuple[tuple[str, str, str], ...] = ()
    last_pn: str = ""
    asked_at: float | None = None
    answered_at: float | None = None
    # Failure: when it showed and was put right, the means of talking that is in use, and those that are dead.
    failed_at: float | None = None
    rectified_at: float | None = None
    may_resume: bool = True
    suspended: bool = False
    # The end whose last message suspended or resumed block working, and may yet be taken back.
    changed_by: str = ""
    means: str = "block-phone"
    dead: tuple[str, ...] = ()
    # What is true of this section in this run, over the drill's own facts.
    facts: Mapping[str, str] = field(default_factory=dict)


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
    # The button that is down beside the plunger, and whether this code's first beat silenced a buzzer.
    button: str = ""
    silenced: bool = False
    buzzer: str = ""
    switches: tuple[str, ...] = ()
    counters: Mapping[str, int] = field(default_factory=dict)
    pushing_back: bool = False
    always_lit: bool = False
    # Signals that a train has put back to ON while their levers stay reversed.
    replaced: tuple[str, ...] = ()
    # Levers. What the arms show is worked out in `signals`.
    lss: str = "on"
    home: str = "on"
    distant: str = "on"
    # Something stands within the clearing point. The pilotman is here.
    fouled: bool = False
    pilotman: bool = False
    sheet: tuple[str, ...] = ()
    scored_out: tuple[str, ...] = ()
    given: tuple[str, ...] = ()
    heard: Mapping[str, str] = field(default_factory=dict)
    arrival: str = ""
    # Each key in a lock of the instrument: what it controls, and where it is. See `lock_keys`.
    fittings: Mapping[str, str] = field(default_factory=dict)
    locks: Mapping[str, str] = field(default_factory=dict)
    faults: Mapping[str, str] = field(default_factory=dict)
    sheet_lost: bool = False
    # How many numbered messages have been sent, and tickets issued.
    messages: int = 0
    tickets: int = 0
    # The last form written here.
    paper: str = ""
    # The train for which the next token comes out of an outlying siding's auxiliary instrument.
    auxiliary: str = ""


@dataclass(frozen=True, slots=True)
class Token:
    """`place` is instrument, hand, ground, custody, technician, auxiliary, lost or stores, `at` an end.

    Or it is train, `at` that train.
    """

    id: str
    section: str
    number: int
    token_class: str
    place: str
    at: str
    read: bool = False
    # It has brought a train through since it left the instrument.
    spent: bool = False
    # Damaged, reported lost or wrongly come by: no authority for any train.
    void: bool = False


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
    # stopping, through, shunt, or special: one that goes into a blocked section on a written authority.
    kind: str = "stopping"
    # The guard has said that it can start.
    ready: bool = True
    # What the rules ask of handing this train its token, such as {"how": "hoop"}.
    handing: Mapping[str, str] = field(default_factory=dict)
    # The loco pilot will miss the first token held up to him.
    fumbles: bool = False
    papers: tuple[str, ...] = ()
    # The forms without which a shunt will not move.
    wants: tuple[str, ...] = ()
    # Its way through the section as fractions, from `since` to `until`, and whether it is coming back.
    stretch: tuple[float, float] = (0.0, 1.0)
    back: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    """A line of a register. Each entry is (column, text, ink, initials, struck)."""

    id: str
    end: str
    number: int
    entries: tuple[tuple[str, str, str, str, bool], ...] = ()
    # Begun by the signal staff or another official, for the station master to countersign.
    by_staff: bool = False


class Script(Indexable, frozen=True, kw_only=True):
    """What a cue does when it falls due, and who hears of it."""

    at: str
    heard_at: tuple[str, ...]
    # Seconds after the last event that it awaits, and the time of day before which it does not come.
    delay: Number
    not_before: Number
    # Each effect by name, with its arguments.
    do: tuple[tuple[str, dict[str, str]], ...]
    # What the slots in `says` stand for.
    names: dict[str, str]
    who: str | None = None
    says: str | None = None
    # It comes only while the line is closed.
    line_closed: bool | None = None
    # What it awaits must happen in that order.
    in_order: bool | None = None


@dataclass(frozen=True, slots=True)
class Cue:
    """Something that staff played by the product will do."""

    id: str
    script: Script
    awaits: tuple[str, ...] = ()
    due: Number | None = None
    done: bool = False


Part = Station | Section | End | Token | Train | Row | Cue

GROUPS: Mapping[type[Part], str] = {
    Station: "stations",
    Section: "sections",
    End: "ends",
    Token: "tokens",
    Train: "trains",
    Row: "rows",
    Cue: "cues",
}


@dataclass(frozen=True, slots=True)
class Line:
    date: str
    habits: Habits
    book: DeskWords
    # What is true in this drill, for phrases and forms to be checked against.
    facts: dict[str, str]
    stations: Mapping[str, Station]
    sections: Mapping[str, Section]
    ends: Mapping[str, End]
    tokens: Mapping[str, Token]
    trains: Mapping[str, Train]
    rows: Mapping[str, Row]
    cues: Mapping[str, Cue]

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
        return [self.tokens[id] for s in self.sections.values() for id in (s.token_out, *s.strays) if id]

    def token_at(self, place: str, at: str) -> Token | None:
        return next((t for t in self.tokens_out() if (t.place, t.at) == (place, at)), None)

    def carried(self, train: Train) -> list[Token]:
        return [t for t in self.tokens_out() if (t.place, t.at) == ("train", train.id)]

    def departing(self, end: End) -> Train | None:
        """The next train to leave by this end, while it is still at the station."""
        standing = (t for t in self.trains.values() if t.end == end.id and t.phase in ("waiting", "leaving"))
        return next(standing, None)

    def expected(self, end: End) -> Train | None:
        """The next train to leave by this end, though it may still be on its way here."""
        coming = (
            t for t in self.trains.values() if end.id in t.onward or (t.end == end.id and t.phase == "siding")
        )
        return self.departing(end) or self.trains.get(end.auxiliary) or next(coming, None)

    def goal(self, train: Train) -> End:
        """The end at which a train in a section will come out."""
        return self.ends[train.end] if train.back else self.far(self.ends[train.end])
