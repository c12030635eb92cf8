"""Events as the deeds that are marked, timed by a watch that stops for whatever is not the trainee's doing."""

from dataclasses import dataclass, field

from blockworks.railway.events import Event
from blockworks.railway.words import tidy

from .situation import UNKNOWN, Situation
from .steps import Step

UNMARKED = ("beat", "lift", "link", "skip", "button", "inject", "pace", "notice", "stray")
# A refusal by one of these is no attempt on a lock.
NOT_LOCKS = ("too-soon", "book", "clock", "duty")
# Figures that are told for information.
UNCHECKED = ("time",)


@dataclass(eq=False, slots=True)
class Deed:
    event: Event
    # Its place among the run's events.
    index: int
    # When it began and ended, less skipped waiting and lost connections.
    began: float
    ended: float
    # How things stood on its section, where it is a deed that a detour may turn on.
    situation: Situation = UNKNOWN
    # The step that it was last taken for.
    step: Step | None = None
    # It has taken back its speaker's last message.
    takes_back: bool = False
    # These are read for every step that it might be, so they are worked out once.
    seat: str = field(init=False)
    end: str = field(init=False)
    refused: bool = field(init=False)
    verb: str = field(init=False)
    what: str = field(init=False)
    act: str = field(init=False)

    def __post_init__(self) -> None:
        event = self.event
        self.seat, self.end, self.refused = event.seat, event.end, event.kind == "refused"
        verb = event.data["verb"] if self.refused else event.kind
        if event.data.get("countersigns"):
            self.take_for("countersign", "")
        elif self.refused and verb in ("bell", "plunger"):
            # A dead plunger is refused at its first beat, before there is a code.
            self.take_for("bell", "")
        else:
            self.take_for(verb, event.what)

    def take_for(self, verb: str, what: str) -> None:
        self.verb, self.what, self.act = verb, what, f"{verb} {what}".strip()

    @property
    def held(self) -> bool:
        return bool(self.event.data.get("held"))

    @property
    def time(self) -> float:
        return float(self.event.data.get("began", self.event.time))

    @property
    def order(self) -> tuple[float, int]:
        return self.time, self.index

    @property
    def slips(self) -> list[str]:
        """The fields in which what was said or chosen is not what was true."""
        data = self.event.data
        return [
            name
            for name, right in data.get("meant", {}).items()
            if right and name not in UNCHECKED and tidy(data["args"][name]) != tidy(right)
        ]


class Stopwatch:
    """Turns events into deeds, one by one."""

    def __init__(self) -> None:
        self.count = 0
        self.time = self.lived = 0.0
        self.offline: set[str] = set()
        # A clock that the instructor has speeded up makes nobody late.
        self.pace = 1.0

    def read(self, time: float) -> float:
        return self.lived if self.offline else self.lived + max(0.0, time - self.time) / self.pace

    def deed(self, event: Event) -> Deed | None:
        self.count += 1
        # Beats are left out of transcripts, so they must not touch the watch.
        if event.kind in ("beat", "lift", "unseen", "button"):
            return None
        self.lived, self.time = round(self.read(event.time), 2), max(self.time, event.time)
        if event.kind == "skip":
            self.time = event.data["until"]
        elif event.kind == "pace":
            self.pace = max(1.0, float(event.what))
        elif event.kind == "link":
            (self.offline.add if event.what == "down" else self.offline.discard)(event.seat)
        if event.kind in UNMARKED or event.data.get("lock") in NOT_LOCKS:
            return None
        took = event.time - event.data.get("began", event.time)
        return Deed(event, self.count - 1, self.lived - took, self.lived)
