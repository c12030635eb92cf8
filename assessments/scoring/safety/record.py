"""What one station master knows of one section. It names no instrument."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal

from blockworks.railway import trains
from blockworks.railway.line import End, Line

Side = Literal["own", "far"]
Means = Literal["words", "instrument", "paper"]


class Fate(StrEnum):
    STANDING = "standing"
    USED = "used"
    REFUSED = "refused"
    CANCELLED = "cancelled"
    OBSTRUCTED = "obstructed"
    SUSPENDED = "suspended"


@dataclass(frozen=True, slots=True)
class Offer:
    # Empty if it was made by bell.
    train: str = ""
    for_train: bool = True


@dataclass(frozen=True, slots=True)
class LineClear:
    means: Means
    train: str = ""
    number: str = ""
    for_train: bool = True
    fate: Fate = Fate.STANDING

    @property
    def stands(self) -> bool:
        return self.fate is Fate.STANDING


@dataclass(slots=True)
class Passage:
    """A train that has entered the section, and behind which it has not been closed."""

    phase: str
    comes_here: bool
    is_shunt: bool = False
    has_token: bool = False
    complete: bool = False
    # Part of it is known to be missing.
    short: bool = False
    # It had failed already when Obstruction danger was sent.
    stood_before: bool = False
    # The section was called closed with it still running.
    written_off: bool = False

    @property
    def is_running(self) -> bool:
        return self.phase in trains.IN_SECTION


@dataclass(frozen=True, slots=True)
class Paper:
    """A form written for a loco pilot, and which of its particulars are true."""

    authority: str
    train: str = ""
    number: str = ""
    right_direction: bool = True


@dataclass(slots=True)
class Record:
    # Line clear for this end's train, and for the other end's.
    held: LineClear | None = None
    given: LineClear | None = None
    # Each side's offer that has had no reply, and the sides whose last offer was refused.
    offers: dict[Side, Offer] = field(default_factory=dict)
    refused: set[Side] = field(default_factory=set)
    # The sides whose danger signal has not been lifted. One that only turned down a second train is False.
    obstructing: dict[Side, bool] = field(default_factory=dict)
    # This station's clearing point is fouled; the line is blocked; something is loose in the section.
    fouled: bool = False
    blocked: bool = False
    warned: bool = False
    # A failed train, or part of one, has been left in the section.
    stranded: bool = False
    inside: dict[str, Passage] = field(default_factory=dict)
    last_in: str = ""
    # The trains at this platform, in their order, and any that is starting.
    waiting: list[str] = field(default_factory=list)
    leaving: str = ""
    ordered: set[str] = field(default_factory=set)
    departures: int = 0
    # Each end's handle or indication, this end's levers, and the keys that are out, each with its last move.
    shows: str = "closed"
    far_shows: str = "closed"
    signal_off: bool = False
    home_off: bool = False
    keys: dict[str, str] = field(default_factory=dict)
    token_drawn: bool = False
    # `declared` is a suspension for which this station saw no cause.
    failure: Literal["", "seen", "told", "declared"] = ""
    suspended: bool = False
    put_right: bool = False
    pilotman: bool = False
    one_train: bool = False
    # Leave to go in without line clear: who has asked for it, who has it, and whether the entry was then signalled.
    asking_leave: set[Side] = field(default_factory=set)
    has_leave: set[Side] = field(default_factory=set)
    entry_acknowledged: bool = False
    cancelling: set[Side] = field(default_factory=set)
    # The form last written, and the authority that each waiting train holds.
    written: Paper | None = None
    papers: dict[str, str] = field(default_factory=dict)
    token_with: str = ""
    # When this station first learnt something that should stop a train, since it was last given leave to send one.
    alerted_at: float | None = None

    def alert(self, time: float) -> None:
        self.alerted_at = time if self.alerted_at is None else self.alerted_at

    @property
    def next_train(self) -> str:
        return self.waiting[0] if self.waiting else ""

    def line_clear(self, sender: Side) -> LineClear | None:
        return self.held if sender == "own" else self.given

    def stands(self, sender: Side) -> bool:
        line_clear = self.line_clear(sender)
        return line_clear is not None and line_clear.stands

    def set_line_clear(self, sender: Side, line_clear: LineClear | None) -> None:
        if sender == "own":
            self.held = line_clear
        else:
            self.given = line_clear


def opening(line: Line, end: End) -> Record:
    """What a station master is told when a drill begins."""
    section, far = line.sections[end.section], line.far(end)
    record = Record(shows=end.handle, far_shows=far.handle, fouled=end.fouled, pilotman=end.pilotman)
    record.signal_off, record.home_off = end.lss == "off", end.home == "off"
    record.token_drawn = end.handle == "tgt" and line.token_at("hand", end.id) is not None
    record.waiting = [t.id for t in line.trains.values() if t.end == end.id and t.phase == "waiting"]
    if end.handle == "closed":
        return record
    sender = end if end.handle == "tgt" else far
    if train := line.trains.get(section.last_in):
        record.last_in = train.id
        running = train.end in section.ends and train.phase in trains.IN_SECTION
        carries = any(token.section == section.id for token in line.carried(train))
        record.inside[train.id] = Passage(
            train.phase if running else "arrived", sender is far, False, carries
        )
    fate = Fate.USED if train else Fate.STANDING
    line_clear = LineClear("instrument", number=sender.heard.get("pn", ""), fate=fate)
    record.set_line_clear("own" if sender is end else "far", line_clear)
    return record
