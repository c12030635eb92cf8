"""Skipping the wait beside robots, which must not be left behind with work in hand."""

import time
from uuid import UUID

from blockworks.live import log, log_writer, robots
from blockworks.live.state import State
from blockworks.models import Run
from blockworks.railway import engine, notices
from blockworks.railway.acts import Act

MOST_HURRIED = 40


def submit(run_id: UUID, act: Act, key: str = "") -> log_writer.Receipt:
    """As `log_writer.submit`, for any act that a person sends."""
    if act.verb != "skip":
        return log_writer.submit(run_id, act, key)
    state = log.latest(run_id)
    if key and (seq := log.seq_of(run_id, key)):
        return log_writer.Receipt(seq)
    log_writer.refuse_if_paused(state)
    if state.mode == Run.Mode.WATCH:
        return log_writer.append(run_id, lambda state: _watched(state, act), key)

    def unnoticed(state: State) -> log_writer.Step | None:
        step = _hurried(state, act)
        return step if step and step.act and not _is_noticed(state, step.act) else None

    for _act in range(MOST_HURRIED):
        if log_writer.append(run_id, unnoticed).state is None:
            break
    # A bell or a word for a person is the next thing to happen, so the skip goes no further.
    return log_writer.append(run_id, lambda state: _hurried(state, act) or _jump(state, act), key)


def _jump(state: State, skip: Act) -> log_writer.Step | None:
    """The clock never jumps over a signal or an answer that is owed."""
    is_possible = state.mode != Run.Mode.EXAM and engine.due(state.line) is not None
    return None if is_possible and robots.is_anything_owed(state) else log_writer.Step(skip)


def _watched(state: State, skip: Act) -> log_writer.Step:
    """A watcher misses no act. The clock may simply jump, as nobody is timed."""
    move, due = robots.next_move(state), engine.due(state.line)
    if move and (due is None or move.at < due):
        return log_writer.Step(move.act, for_robot=True, jump=move.at)
    return log_writer.Step(skip, for_robot=True)


def _hurried(state: State, skip: Act) -> log_writer.Step | None:
    """What a robot was about to do, done now: a jump of the clock would count against the trainee."""
    line = state.line
    if state.mode == Run.Mode.EXAM or skip.seat in state.last.robots or engine.due(line) is None:
        return None
    if line.stations[skip.seat].signed_off or (move := robots.next_move(state)) is None:
        return None
    at_once = move.prompt or move.at <= state.time_at(time.time())
    return log_writer.Step(move.act, for_robot=True) if at_once else None


def _is_noticed(state: State, act: Act) -> bool:
    events = engine.apply(state.line, act, state.time_at(time.time()))[1]
    return any(notices.perceived_at(state.line, seat, event) for seat in state.people for event in events)
