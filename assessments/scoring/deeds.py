"""Events as the deeds that are marked, timed by a watch that stops for whatever is not the trainee's doing."""

from dataclasses import dataclass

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
    # A single beat that stopped a buzzer, and so was no call.
    is_silencing: bool = False
    # The step that it was last taken for.
    step: Step | None = None

    @property
    def seat(self) -> str:
        return self.event.seat

    @property
    def end(self) -> str:
        return self.event.end

    @property
    def refused(self) -> bool:
        return self.event.kind == "refused"

    @property
    def verb(self) -> str:
        if self.event.data.get("countersigns"):
            return "countersign"
        if self.is_silencing:
            return "press"
        verb = self.event.data["verb"] if self.refused else self.event.kind
        return "bell" if verb == "plunger" else verb

    @property
    def what(self) -> str:
        if self.is_silencing:
            return "bell"
        # A dead plunger is refused at its first beat, before there is a code.
        return "" if self.verb == "countersign" or (self.refused and self.verb == "bell") else self.event.what

    @property
    def act(self) -> str:
        return f"{self.verb} {self.what}".strip()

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
