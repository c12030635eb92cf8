"""Plays a transcript through the same engine and scorer as a live run."""

from msgspec.structs import replace

from assessments.content.drills import catalogue, injection
from assessments.content.formats.results import RefusedLine, Result, SeatResult
from assessments.content.formats.snapshot import Snapshot
from assessments.content.upgrades import read_snapshot
from assessments.scoring.assess import marked
from assessments.scoring.verdict import standard_rubric
from blockworks.datafiles import Plain, as_json, from_json
from blockworks.railway import acts, engine, setup, trains
from blockworks.railway.events import Event
from blockworks.railway.layout import Opening
from blockworks.railway.words import Text, clock

from .read import Move, Transcript, Unreadable, Wait, read

SECONDS_FOR_AN_ACT = 2


class Playing:
    """A run with no server: a line, a clock and the events so far."""

    def __init__(self, snapshot: Snapshot | Plain) -> None:
        # Kept as it was given, so that a caller can store it.
        self.snapshot = snapshot
        layout = from_json(snapshot, Opening).layout
        self.line = setup.start(layout)
        self.start = self.time = float(layout.start)
        self.events: list[Event] = []
        # The transcript's line for each event, and the lines that were refused.
        self.lines: list[int] = []
        self.refused: list[RefusedLine] = []

    def apply(self, act: acts.Act, number: int = 0) -> list[Event]:
        self.line, events = engine.apply(self.line, act, self.time)
        self.events += events
        self.lines += [number] * len(events)
        for event in events:
            self.time = max(self.time, event.data.get("until", event.time))
            if event.kind == "refused":
                reason = Text.from_json(event.data["reason"]).reworded(self.line.book.terms)
                self.refused.append({"line": number, "reason": reason.render()})
        return events

    def _has_reached(self, wait: Wait, since: int) -> bool:
        return any(
            (event.kind, event.what) == ("movement", wait.phase) and wait.train in ("", event.data["train"])
            for event in self.events[since:]
        )

    def already(self, wait: Wait) -> bool:
        named = [train for train in self.line.trains.values() if wait.train in ("", train.id)]
        if wait.phase == "arrived":
            moving = any(train.phase in ("leaving", *trains.IN_SECTION) for train in named)
            return not moving and any(end.arrival in {t.id for t in named} for end in self.line.ends.values())
        phases = trains.IN_SECTION if wait.phase == "section" else (wait.phase,)
        starting = any(train.phase == "leaving" for train in named)
        return not starting and any(train.phase in phases for train in named)

    def wait(self, wait: Wait, number: int) -> None:
        self.time = round(self.time + wait.seconds, 2)
        since = len(self.events)
        self.apply(acts.TICK, number)
        if not wait.phase or self.already(wait):
            return
        line, time, count = self.line, self.time, len(self.events)
        while not self._has_reached(wait, since):
            if (due := engine.due(self.line)) is None:
                self.line, self.time = line, time
                del self.events[count:], self.lines[count:]
                self.refused.append({"line": number, "reason": "No train can get there as things stand."})
                return
            self.time = due
            self.apply(acts.TICK, number)

    def move(self, move: Move) -> None:
        if self.line.over:
            raise Unreadable(move.line, "the run is already over")
        if move.time is not None:
            latest = self.events[-1].time if self.events else self.start
            if move.time < latest:
                raise Unreadable(move.line, f"the clock cannot go back from {clock(latest)}")
            self.time = move.time
        if isinstance(move.do, Wait):
            self.wait(move.do, move.line)
            return
        try:
            if move.do.verb == "inject" and not move.do.seat:
                self.apply(acts.TICK, move.line)
                self.apply(injection.act(self.snapshot, self.events, move.do.what), move.line)
                return
            self.apply(acts.checked(move.do, self.line) if move.do.seat else move.do, move.line)
        except (acts.BadAct, catalogue.BadDrill) as error:
            raise Unreadable(move.line, str(error)) from error
        self.time = round(self.time + SECONDS_FOR_AN_ACT, 2)


def play(script: Transcript) -> Playing:
    try:
        playing = Playing(catalogue.build(script.drill, script.seed, script.options))
    except catalogue.BadDrill as error:
        raise Unreadable(script.drill_line, str(error)) from error
    for move in script.moves:
        playing.move(move)
    return playing


def _with_lines(seat: SeatResult, lines: list[int]) -> SeatResult:
    findings = (
        replace(each, line=None if each.event is None else lines[each.event]) for each in seat.findings
    )
    return replace(seat, findings=tuple(findings))


def assessed(text: str) -> Result:
    """A transcript's assessment, with the line of each finding and refusal."""
    playing = play(read(text))
    result = marked(read_snapshot(playing.snapshot), playing.events, standard_rubric())
    seats = {name: _with_lines(seat, playing.lines) for name, seat in result.seats.items()}
    return replace(result, refused=tuple(playing.refused), seats=seats)


def report(text: str) -> dict[str, object]:
    """`assessed` as plain data."""
    return as_json(assessed(text))
