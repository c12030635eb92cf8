"""What a pair sends: a robots' model run, with each bell tapped beat by beat at a human pace."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from assessments.content.drills import catalogue
from assessments.robot.coach import _values as filled_in
from assessments.robot.demonstrate import Demonstration
from assessments.transcripts.play import Playing
from blockworks.datafiles import Plain, from_json
from blockworks.railway import acts, bells, engine, setup
from blockworks.railway.acts import Act
from blockworks.railway.events import Event
from blockworks.railway.layout import Opening
from blockworks.railway.line import Habits

DRILLS = ("neale-ball/send-train", "neale-tablet/send-train", "neale-ball/cancel")
ACTS_A_SECOND = 1.0
QUICKEST_THOUGHT = 0.3


@dataclass(frozen=True)
class Line:
    """An act, `gap` seconds after the last, at drill time `time`. A pair can be put down where it is `fresh`."""

    act: Act
    gap: float
    time: float
    fresh: bool


@dataclass(frozen=True)
class Script:
    snapshot: Plain
    lines: tuple[Line, ...]
    events: tuple[Event, ...]

    @property
    def seconds(self) -> float:
        return sum(line.gap for line in self.lines)


def _by_itself(events: list[Event]) -> int:
    return sum(event.kind in ("movement", "cue") for event in events)


class _Recorder(Playing):
    def __init__(self, snapshot: Plain) -> None:
        super().__init__(snapshot)
        # Each act, and how much had happened by itself before it.
        self.done: list[tuple[Act, int]] = []

    def apply(self, act: Act, number: int = 0) -> list[Event]:
        if act.seat:
            due = engine.apply(self.line, acts.TICK, self.time)[1]
            self.done.append((act, _by_itself(self.events + due)))
        return super().apply(act, number)


def _tapped(act: Act, thought: float, habits: Habits) -> Iterator[tuple[Act, float]]:
    def plunger(what: str) -> Act:
        return Act(act.seat, "plunger", what, act.end)

    if act.verb != "bell":
        yield plunger("up") if act.verb == "release" else act, thought
        return
    beats = bells.rhythm(act.what)
    for number, beat in enumerate(beats):
        yield plunger("down"), beat - beats[number - 1] - bells.PRESS if number else thought
        if beat == beats[-1] and "hold" in act.args:
            yield plunger("settle"), habits.prolong + 0.05
            return
        yield plunger("up"), bells.PRESS
    yield plunger("settle"), habits.silence + 0.05


def _paced(snapshot: Plain, done: list[tuple[Act, int]], thought: float) -> Script:
    opening = from_json(snapshot, Opening)
    line, time, wall = setup.start(opening.layout), float(opening.layout.start), 0.0
    lines: list[Line] = []
    events: list[Event] = []

    def send(act: Act, gap: float) -> None:
        nonlocal line, time, wall
        time, wall = time + gap, wall + gap
        act = acts.checked(act, line)
        act = acts.checked(replace(act, args=filled_in(line, act, time), stamp=wall), line, at_desk=True)
        fresh = all(end.plunger == "up" and not end.beats for end in line.ends.values())
        lines.append(Line(act, gap, time, fresh))
        line, new = engine.apply(line, act, time)
        time = max([time, *(event.time for event in new)])
        events.extend(new)

    for act, happened in done:
        while _by_itself(events) < happened and engine.due(line) is not None:
            send(Act(act.seat, "skip"), thought)
        for tap in _tapped(act, thought, line.habits):
            send(*tap)
    for seat in opening.seats:
        if not line.stations[seat].signed_off:
            send(Act(seat, "sign-off"), thought)
    return Script(snapshot, tuple(lines), tuple(events))


def of(snapshot: Plain) -> Script:
    model = Demonstration(snapshot)
    model.playing = recorder = _Recorder(snapshot)
    model.run()
    # Bells have their own rhythm, so the time between other acts sets the average.
    hurried = _paced(snapshot, recorder.done, QUICKEST_THOUGHT)
    spare = len(hurried.lines) / ACTS_A_SECOND - hurried.seconds
    thoughts = sum(line.gap == QUICKEST_THOUGHT for line in hurried.lines)
    return _paced(snapshot, recorder.done, QUICKEST_THOUGHT + max(0, spare) / thoughts)


@cache
def model(drill: str) -> Script:
    return of(catalogue.build(drill, 1, {}))
