"""A run with no server, cheap to fork, with robots at some of its seats."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from assessments.robot.robot import Robot
from assessments.transcripts.write import heading, words
from blockworks.datafiles import from_json
from blockworks.railway import acts, engine, setup
from blockworks.railway.acts import Act
from blockworks.railway.events import Event
from blockworks.railway.layout import Heading
from blockworks.railway.line import Line
from blockworks.railway.view import view

MOST_TURNS = 3000


class Endless(RuntimeError):
    pass


@dataclass(frozen=True, slots=True)
class Done:
    """An act, and the run as it left it."""

    time: float
    act: Act
    line: Line
    events: int


class Run:
    def __init__(self, snapshot: Mapping[str, Any]) -> None:
        self.snapshot = snapshot
        self.line = setup.start(snapshot["layout"])
        self.time = float(snapshot["layout"]["start"])
        self.events: list[Event] = []
        self.done: list[Done] = []
        # Each robot, how many events it has heard, and what it then meant to do.
        self._robots: dict[str, tuple[Robot, int, Any]] = {}

    def fork(self, acts_kept: int) -> "Run":
        if not acts_kept:
            return Run(self.snapshot)
        run, last = object.__new__(Run), self.done[acts_kept - 1]
        run.snapshot, run.line, run.time, run._robots = self.snapshot, last.line, last.time, {}
        run.events, run.done = self.events[: last.events], self.done[:acts_kept]
        return run

    def _apply(self, act: Act, time: float) -> None:
        self.time = round(max(self.time, time), 2)
        self.line, events = engine.apply(self.line, act, self.time)
        self.events += events
        for event in events:
            self.time = max(self.time, event.data.get("until", event.time))

    def do(self, act: Act, time: float) -> None:
        time = round(max(self.time, time), 2)
        self._apply(act, time)
        self.done.append(Done(time, act, self.line, len(self.events)))

    def intent(self, seat: str) -> Any:
        # A new robot that hears the log again is quicker than a deep copy of one.
        robot, heard, intent = self._robots.get(seat) or (Robot(self.snapshot, seat), -1, None)
        if heard < len(self.events):
            robot.hear(self.events[max(heard, 0) :])
            intent = robot.intent(view(self.line, seat))
            self._robots[seat] = robot, len(self.events), intent
        return intent

    def turn(self, seats: Iterable[str], until: float = float("inf")) -> bool:
        """The next thing that a robot or the clock does, if there is one by then."""
        intents = filter(None, map(self.intent, seats))
        first = min(
            intents, key=lambda each: (max(each.at, self.time), each.act.verb != "release"), default=None
        )
        due = engine.due(self.line)
        if first and first.at <= until and (due is None or first.at < due):
            self.do(acts.checked(first.act, self.line), first.at)
        elif due is not None and due <= until:
            self._apply(acts.TICK, due)
        else:
            return False
        return True

    def wait(self, robots: Iterable[str], until: float = float("inf")) -> None:
        """Let the clock run, and these seats' robots work."""
        for _ in range(MOST_TURNS):
            if not self.turn(robots, until):
                self.time = self.time if until == float("inf") else round(max(self.time, until), 2)
                return
        raise Endless("The robots never stop.")

    def transcript(self) -> str:
        lines = heading(from_json(self.snapshot, Heading))
        for done in self.done:
            lines.append(f"{clock(done.time)} {words(done.act, len(self.line.stations) > 2)}")
        return "\n".join([*lines, f"{clock(self.time)} wait 0", ""])


def clock(time: float) -> str:
    minutes, hundredths = divmod(round(time * 100), 6000)
    return f"{minutes // 60:02}:{minutes % 60:02}:{hundredths / 100:05.2f}"
