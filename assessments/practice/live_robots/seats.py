"""The robots and coaches of live runs, as `blockworks.live.robots` asks for them."""

import logging
import math
import time
from functools import lru_cache, partial
from typing import Any
from uuid import UUID

from assessments.content.formats.snapshot import Snapshot
from assessments.practice.live_robots import turns
from assessments.practice.live_robots.earlier_entries import earlier_streaks
from assessments.practice.live_robots.followers import Followers
from assessments.robot.coach import Coach
from assessments.robot.robot import Robot
from blockworks.datafiles import Plain, from_json
from blockworks.live.robots import Move
from blockworks.live.state import Entry, State
from blockworks.models import Run
from blockworks.railway import acts, engine
from blockworks.railway.layout import Heading
from blockworks.railway.view import view
from blockworks.railway.words import Translate, _, text

logger = logging.getLogger(__name__)

KEPT = 500
# Drill seconds for which a robot goes on working after the last person has signed off.
TIDYING_UP = 3.0
# Drill seconds for which a watcher sees the finished desks.
LAST_LOOK = 3.0
NO_ADVICE = {
    **dict.fromkeys(("text", "why", "control", "refusal"), ""),
    **dict.fromkeys(("step", "rule", "act", "until", "critical", "slip")),
}


class SeatedRobot:
    def __init__(self, snapshot: Snapshot | Plain, seat: str, mode: str) -> None:
        errs = from_json(snapshot, Heading).options.get("errs") == "yes" and mode != Run.Mode.WATCH
        self.seat, self.robot = seat, Robot(snapshot, seat, errs)
        self.signed_off: dict[str, float] = {}
        self._planned: tuple[int, Move | None] = (-1, None)

    def hear(self, entry: Entry) -> None:
        self.robot.hear(entry.events)
        self.signed_off |= {event.seat: event.time for event in entry.events if event.kind == "sign-off"}

    def move(self, state: State) -> Move | None:
        if self._planned[0] != state.seq:
            try:
                self._planned = state.seq, self._plan(state)
            except Exception:
                # The trains must still run, and the trainee must still reach the debrief.
                logger.exception("The robot at %s of run %s cannot go on", self.seat, state.run_id)
                self._planned = state.seq, None
        return self._planned[1]

    def _plan(self, state: State) -> Move | None:
        if (intent := self.robot.intent(view(state.line, self.seat))) is None:
            return None
        prompt = intent.at <= self.robot.mind.free_at + 0.01
        return Move(acts.checked(intent.act, state.line), intent.at, prompt, intent.urgent)


class SeatedCoach:
    def __init__(self, snapshot: Snapshot | Plain, seat: str, mode: str) -> None:
        self.coach = Coach(snapshot, seat)
        self.sent_at = -math.inf

    def hear(self, entry: Entry) -> None:
        self.coach.hear(entry.events)
        if any(event.seat == self.coach.seat and event.kind in turns.ON_THE_WIRE for event in entry.events):
            self.sent_at = entry.time


@lru_cache(maxsize=KEPT)
def _has_tables(run_id: UUID) -> bool:
    """A program may make a run of a bare layout, in which there is nothing to advise or to owe."""
    return {"conduct", "workings"}.issubset(Run.objects.get(pk=run_id).drill)


class LiveRobots:
    def __init__(self) -> None:
        self.robots = Followers(SeatedRobot, KEPT)
        self.coaches = Followers(SeatedCoach, KEPT)

    def next_move(self, state: State) -> Move | None:
        on_duty = [seat for seat in state.last.robots if not state.line.stations[seat].signed_off]
        if not on_duty:
            return None
        moves, left, free = [], 0.0, 0.0
        for seat in on_duty:
            with self.robots.at(state, seat) as (robot, reached):
                moves.append(robot.move(reached))
                left = max((robot.signed_off.get(person, 0.0) for person in state.people), default=0.0)
                free = max(free, robot.robot.mind.free_at)
        # Letting go of a plunger comes first, as in a model run.
        move = min(filter(None, moves), key=lambda m: (m.at, m.act.verb != "release"), default=None)
        sign_off = acts.checked(acts.Act(on_duty[0], "sign-off"), state.line)
        if state.people_have_left:
            tidying = move and move.prompt and state.speed and move.at <= left + TIDYING_UP
            in_time = state.last.time <= left + TIDYING_UP
            return move if tidying and in_time else Move(sign_off, state.last.time)
        if not state.people and move is None and engine.due(state.line) is None:
            first = len(on_duty) == len(state.seats)
            return Move(sign_off, free + LAST_LOOK if first else state.last.time)
        return move

    def advice(self, state: State, seat: str, translate: Translate) -> dict[str, Any]:
        if not _has_tables(state.run_id):
            return dict(NO_ADVICE)
        with self.coaches.at(state, seat) as (seated, reached):
            seated.coach.lessons.recall = partial(earlier_streaks, state.run_id, seat)
            advice = seated.coach.advice(reached.line, reached.time_at(time.time()), translate)
        if way_back := self._way_back(reached, seat, advice, translate):
            return advice | way_back
        if station := self._awaited(reached, seat, advice, seated.sent_at):
            words = text(_("Wait for %(station)s."), station=station).render(translate)
            return NO_ADVICE | {"text": words, "critical": advice["critical"], "slip": advice["slip"]}
        return advice

    def _way_back(
        self, state: State, seat: str, advice: dict[str, Any], translate: Translate
    ) -> dict[str, Any]:
        """A partner who is a person may yet do anything, so only a trainee alone with robots is told to go back."""
        if len(state.last.robots) != len(state.seats) - 1 or state.line.over or advice["critical"]:
            return {}
        is_at_rest = not (advice["control"] or advice["until"]) and self._is_at_rest(state)
        with self.coaches.at(state, seat) as (seated, reached):
            return seated.coach.way_back(reached.line, is_at_rest and reached.seq == state.seq, translate)

    def _awaited(self, state: State, seat: str, advice: dict[str, Any], sent_at: float) -> str:
        """The station to wait for, if its robot is about to ring or speak and the advice can wait for that."""
        if not advice["control"] or (move := self.next_move(state)) is None:
            return ""
        asked = state.line, seat, move, advice
        waits = turns.would_ring_over(*asked) or (
            turns.would_break_in(*asked, sent_at) and not self._is_due_from(state, seat)
        )
        return state.line.stations[move.act.seat].name if waits else ""

    def _is_at_rest(self, state: State) -> bool:
        """Whether the robots have nothing to do, and nothing is on its way."""
        line = state.line
        is_quiet = engine.due(line) is None and not any(
            e.beats or e.plunger != "up" for e in line.ends.values()
        )
        return is_quiet and self.next_move(state) is None

    def _is_due_from(self, state: State, seat: str) -> bool:
        with self.coaches.at(state, seat) as (seated, reached):
            return seated.coach.robot.owes(view(reached.line, seat), reached.time_at(time.time()))

    def owes(self, state: State, seat: str) -> bool:
        if not _has_tables(state.run_id):
            return False
        if self._is_due_from(state, seat):
            return True
        with self.coaches.at(state, seat) as (seated, reached):
            sent_at = seated.sent_at
        move = self.next_move(reached)
        return move is not None and turns.is_in_exchange(reached.line, seat, move, sent_at)
