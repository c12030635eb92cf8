"""Appending to a run's log. Trainees, robots, timers and instructors change a run in no other way."""

import time
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import dataclass
from uuid import UUID

from django.db import IntegrityError, connection, transaction
from django.utils import timezone
from django.utils.translation import gettext_noop as _

from blockworks.live import db_threads, deadlines, equipment_rows, limits, log, outages
from blockworks.live.limits import RequestRejected, rejection
from blockworks.live.signals import run_ended
from blockworks.live.state import Entry, State
from blockworks.models import Run
from blockworks.railway import engine
from blockworks.railway.acts import Act
from blockworks.railway.events import Event, altered


@dataclass(frozen=True)
class Step:
    """What to append: an act, a change of speed or attendance, or both."""

    act: Act | None = None
    speed: float | None = None
    present: str | None = None
    # Count the drill clock only up to this Unix time, when the desk was last known to be there.
    until: float | None = None
    # Date the act at this earlier Unix time, while the clock runs on.
    dated: float | None = None
    # The seats that the robot works from now on.
    robots: str | None = None
    # Only such a step may act at a robot's seat.
    for_robot: bool = False
    # Put the drill clock forward to this time first.
    jump: float = 0.0
    # An instructor's message to the desks.
    note: dict[str, str] | None = None


@dataclass(frozen=True)
class Receipt:
    seq: int
    # The state to announce. None when nothing was added: a repeated id, or nothing to do.
    state: State | None = None


def submit(run_id: UUID, act: Act, key: str = "") -> Receipt:
    """Store an act and its events. One `key` is applied once. Raises `RequestRejected`."""
    return append(run_id, lambda state: Step(act), key)


def append(run_id: UUID, decide: Callable[[State], Step | None], key: str = "") -> Receipt:
    """Append what `decide` makes of the state. It is asked again if another process got in first."""
    state = log.cached(run_id) or log.latest(run_id)
    while True:
        try:
            if (step := decide(state)) is None:
                return Receipt(state.seq)
            after = _store(state, _take(state, step), step.act, key)
            return Receipt(after.seq, after)
        except (IntegrityError, RequestRejected):
            if key and (seq := log.seq_of(run_id, key)):
                return Receipt(seq)
            stale, state = state, log.latest(run_id)
            if state.seq == stale.seq:
                raise


def _counted(state: State, wall: float) -> float:
    return state.time_at(wall - outages.lost(state.last.wall, wall))


def _take(state: State, step: Step) -> State:
    now = time.time()
    line, drill_time = state.line, max(step.jump, _counted(state, step.until or now))
    events: list[Event] = []
    if step.act is not None:
        _permit(state, step.act, step.for_robot)
        line, events = engine.apply(line, step.act, _counted(state, step.dated) if step.dated else drill_time)
        # A skip's events lie ahead of the clock, which jumps to them.
        drill_time = max([drill_time, *(event.time for event in events)])
    speed = state.last.speed if step.speed is None else step.speed
    present = state.last.present if step.present is None else step.present
    robots = state.last.robots if step.robots is None else step.robots
    entry = Entry(state.seq + 1, tuple(events), drill_time, now, speed, present, robots, step.note)
    return state.after(entry, line)


def refuse_if_paused(state: State, ending: bool = False) -> None:
    if state.paused:
        raise rejection(_("The instructor has paused this run. Nothing can be worked until it is resumed."))
    if state.stopped and not ending:
        raise rejection(_("The run is stopped after an unsafe act. Nothing can be worked until it goes on."))


def _permit(state: State, act: Act, for_robot: bool) -> None:
    if state.line.over:
        raise rejection(_("This run is over."))
    if act.seat in set(state.last.robots) and not for_robot:
        raise rejection(_("The robot has taken over this station."))
    if state.is_full and act.verb not in ("end", "link"):
        raise rejection(_("This run has reached its limit of %(most)s acts."), most=limits.ENTRIES_A_RUN)
    # A plunger or button that was down when the pause came may still be let go.
    letting_go = act.verb in ("plunger", "button") and not act.what.endswith("down")
    if act.seat and act.verb != "link" and not (for_robot or letting_go):
        refuse_if_paused(state, ending=act.verb == "end")
    if act.verb == "skip" and state.mode == Run.Mode.EXAM:
        raise rejection(_("Waiting cannot be skipped in an exam."))


def _store(before: State, after: State, act: Act | None, key: str) -> State:
    run_id, now = after.run_id, after.last.wall
    writes = list(equipment_rows.writes(run_id, before.line, after.line, after.last.events))
    due = deadlines.needed(after, before.armed, now)
    ended = after.line.over and not before.line.over
    # Most acts, and all beats after the first, are one statement and need no transaction.
    enclosed = connection.in_atomic_block
    alone = not (writes or due or ended or enclosed)
    with nullcontext() if alone else transaction.atomic():
        log.insert(run_id, after.last, act, key or f"#{after.seq}")
        for write in writes:
            write()
        if due:
            deadlines.store(run_id, due)
        if ended:
            Run.objects.filter(pk=run_id).update(ended=timezone.now())
    after = altered(after, {"armed": due or before.armed})
    if enclosed:
        transaction.on_commit(lambda: log.remember(after))
    else:
        log.remember(after)
    if ended and after.mode != Run.Mode.WATCH:
        # A receiver's failure is logged, and must not cost the desk its acknowledgement.
        transaction.on_commit(lambda: db_threads.run_slow(lambda: run_ended.send_robust(Run, run_id=run_id)))
    return after
