"""Each run stores one deadline: the first moment at which something may be due.

Storing it early is harmless, as whoever claims it asks the state what is really due. So it is
written only when it must come forward: once for a bell code, not once for each beat.
With robots, any entry but a beat brings it forward to now, so that an act never waits for one to think.
"""

from uuid import UUID

from blockworks.live import robots, sql
from blockworks.live.state import END, State
from blockworks.railway import acts, bells, engine

# A claim moves the deadline this far on, so another process takes over if the claimant dies.
CLAIM = 5.0
# A deadline this near may be claimed while an act is being stored, so the act cannot rely on it.
MARGIN = 0.5

_STORE = "UPDATE blockworks_deadline SET due = %s WHERE run_id = %s"


def next_due(state: State) -> tuple[float, acts.Act] | None:
    """The next act that nobody will send, and its Unix time."""
    if state.is_full and not state.line.over:
        return state.last.wall, END
    if state.line.over:
        return None
    found = [] if state.closes is None else [(state.closes, END)]
    if state.ends_at is not None:
        spent = state.last.time >= state.ends_at
        if (wall := state.last.wall if spent else state.wall_at(state.ends_at)) is not None:
            found.append((wall, END))
    if (time := engine.due(state.line)) is not None and (wall := state.wall_at(time)) is not None:
        # A moment late, so that rounding never leaves the clock just short.
        found.append((wall + 0.01 / state.speed, acts.TICK))
    if state.last.present and (quiet := bells.due(state.line)):
        found.append(quiet)
    return min(found, key=lambda due: due[0], default=None)


def robot_due(state: State) -> tuple[float, robots.Move] | None:
    """A robot's next move, and its Unix time. May read the log."""
    # On a stopped clock robots only sign off, so that a trainee who has gone still gets a debrief.
    if state.is_full or not (state.speed or state.people_have_left):
        return None
    if (move := robots.next_move(state)) is None:
        return None
    wall = state.wall_at(move.at)
    return state.last.wall if wall is None else wall + 0.01 / state.speed, move


def needed(state: State, armed: float | None, now: float) -> float | None:
    """The deadline to store with this state, or None if the one at `armed` will do."""
    if state.last.robots and not state.last.is_beat and (state.speed or state.people_have_left):
        return now
    due = next_due(state)
    if due is None or (armed is not None and now + MARGIN < armed <= due[0]):
        return None
    return due[0]


def store(run_id: UUID, due: float) -> None:
    sql.write(_STORE, due, sql.key(run_id))


def passed(now: float) -> list[tuple[UUID, float | None]]:
    found = sql.read("SELECT run_id, due FROM blockworks_deadline WHERE due <= %s ORDER BY due", now)
    return [(UUID(str(run_id)), due) for run_id, due in found]


def move(run_id: UUID, was: float | None, due: float | None) -> bool:
    """Move the deadline if nobody else has. Of several processes that try, one succeeds."""
    if was is None:
        return bool(sql.write(f"{_STORE} AND due IS NULL", due, sql.key(run_id)))
    return bool(sql.write(f"{_STORE} AND due = %s", due, sql.key(run_id), was))
