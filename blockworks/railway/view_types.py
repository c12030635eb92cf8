"""The shape of a seat's view. It goes to the browser as it is, so these are dicts."""

from typing import NotRequired, TypedDict


class Timing(TypedDict):
    pause: float
    silence: float
    prolong: float


class SheetNumber(TypedDict):
    number: str
    used: bool
    note: str


class StationView(TypedDict):
    name: str
    code: str


class FarStationView(StationView):
    seat: str


class SignalView(TypedDict):
    lever: str
    aspect: str


# Its engraving shows only once it has been read.
TokenView = TypedDict(
    "TokenView",
    {"read": bool, "number": NotRequired[str], "class": NotRequired[str], "codes": NotRequired[str]},
)


class EndView(TypedDict):
    instrument: str
    token_class: str
    bell: str
    side: str
    direction: str
    far: FarStationView
    far_rhythm: Timing
    key: str
    handle: str
    plunger: bool
    incoming: bool
    damage: list[str]
    means: str
    needle: str
    balance: int
    lss: SignalView
    home: SignalView
    distant: SignalView
    signals: tuple[str, ...]
    token: TokenView | None
    kept: bool
    locks: dict[str, str]
    fittings: dict[str, str]
    paper: str
    sheet: list[SheetNumber]
    # An instrument's `face` may add any keys for its own drawing. These are the ones that shared code reads.
    train_on_line: NotRequired[bool]
    buzzer: NotRequired[str]
    switches: NotRequired[dict[str, str]]


class TrainView(TypedDict):
    number: str
    description: str
    direction: str
    end: str
    outbound: bool
    phase: str
    kind: str
    back: bool
    stretch: tuple[float, float]
    asks: list[str]
    since: float
    until: float | None
    has_token: bool


class View(TypedDict):
    seat: str
    station: StationView
    date: str
    signed_off: list[str]
    over: bool
    can_skip: bool
    rhythm: Timing
    ends: dict[str, EndView]
    trains: list[TrainView]


class EntryView(TypedDict):
    column: str
    text: str
    ink: str
    initials: str
    struck: bool


class RowView(TypedDict):
    end: str
    row: int
    entries: list[EntryView]
    by_staff: bool
