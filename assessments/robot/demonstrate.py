"""A model run: robots at every seat, on a transcript's clock."""

import math
from collections import Counter
from dataclasses import replace

from assessments.content.formats.snapshot import Snapshot
from assessments.content.upgrades import read_snapshot
from assessments.transcripts.play import Playing
from assessments.transcripts.read import WAITS, Move, Wait
from assessments.transcripts.write import heading, words
from blockworks.datafiles import Plain
from blockworks.railway import acts, engine
from blockworks.railway.view import view

from .intent import Intent
from .robot import Robot

MOST_LINES = 5000


class Demonstration:
    def __init__(self, snapshot: Snapshot | Plain) -> None:
        self.playing = Playing(snapshot)
        snapshot = read_snapshot(snapshot)
        errs = snapshot.options.get("errs") == "yes"
        self.robots = {seat: Robot(snapshot, seat, errs) for seat in snapshot.seats}
        self.instruments = Counter(end.seat for end in self.playing.line.ends.values())
        self.lines = heading(snapshot)
        self.told = 0

    def _next(self) -> Intent | None:
        playing = self.playing
        for robot in self.robots.values():
            robot.hear(playing.events[self.told :])
        self.told = len(playing.events)
        options = []
        for seat, robot in self.robots.items():
            if intent := robot.intent(view(playing.line, seat)):
                # An act takes the transcript's own two seconds, so only a real wait counts.
                options.append(
                    replace(intent, at=0.0)
                    if intent.at <= max(robot.mind.free_at + 0.01, playing.time)
                    else intent
                )
        return min(
            options,
            key=lambda intent: (intent.at, intent.act.verb != "release", not intent.urgent),
            default=None,
        )

    def _do(self, line: str, do: acts.Act | Wait) -> None:
        self.lines.append(line)
        self.playing.move(Move(len(self.lines), None, do))

    def _wait(self, until: float) -> None:
        playing = self.playing
        moves = [e for e in engine.apply(playing.line, acts.TICK, until)[1] if e.kind == "movement"]
        for word, phase in WAITS.items():
            reached = any((e.what, e.time) == (phase, until) and not e.data.get("resumed") for e in moves)
            if reached and not playing.already(Wait(phase=phase)):
                self._do(f"wait train {word}", Wait(phase=phase))
                return
        seconds = max(0, math.ceil(round(until - playing.time, 2)))
        self._do(f"wait {seconds}", Wait(seconds))

    def run(self) -> "Demonstration":
        playing = self.playing
        while len(self.lines) < MOST_LINES:
            intent, due = self._next(), engine.due(playing.line)
            if intent and not intent.at:
                act = intent.act
                shown = replace(act, what="repeat") if act.what == "repeat-token" else act
                line = words(shown, self.instruments[act.seat] > 1)
                self._do(f"{line:24}  # {intent.step.id}" if intent.step else line, act)
                if (
                    playing.events
                    and playing.events[-1].kind == "refused"
                    and playing.lines[-1] == len(self.lines)
                ):
                    self.lines[-1] = f"{line:24}  # refused"
            elif waits := [time for time in (due, intent.at if intent else None) if time is not None]:
                self._wait(min(waits))
            else:
                return self
        raise RuntimeError("The robots did not finish the drill.")

    @property
    def text(self) -> str:
        return "\n".join(self.lines) + "\n"
