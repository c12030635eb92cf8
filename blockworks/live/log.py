"""Reading a run's log, and this process's cache of where each log has got to.

The cache may be behind and never needs clearing: an act on a stale state loses to
`UNIQUE(run, seq)`, and is tried again after catching up.
"""

import json
from collections import OrderedDict
from collections.abc import Iterator
from threading import Lock
from typing import Any
from uuid import UUID

from django.db import transaction

from blockworks.live import sql
from blockworks.live.state import Entry, State
from blockworks.models import LogEntry, Run
from blockworks.railway import setup
from blockworks.railway.acts import Act
from blockworks.railway.events import Event

CACHED_RUNS = 1000

_COLUMNS = ", ".join(f'"{name}"' for name in Entry.FIELDS)
_INSERT = (
    f'INSERT INTO "blockworks_logentry" (run_id, "key", act, {_COLUMNS}) VALUES ({", ".join(["%s"] * 11)})'
)
_AFTER = (
    f"SELECT {_COLUMNS} FROM blockworks_logentry WHERE run_id = %s AND seq > %s AND seq <= %s ORDER BY seq"
)
_LAST_SEQ = 2**31 - 1

_states: OrderedDict[UUID, State] = OrderedDict()
_lock = Lock()


def cached(run_id: UUID) -> State | None:
    return _states.get(run_id)


def remember(state: State) -> None:
    """Keep a committed state, unless a later one is known."""
    with _lock:
        known = _states.get(state.run_id)
        if known is None or known.seq < state.seq:
            _states[state.run_id] = state
        _states.move_to_end(state.run_id)
        if len(_states) > CACHED_RUNS:
            _states.popitem(last=False)


def forget() -> None:
    with _lock:
        _states.clear()


def opening(run: Run) -> State:
    drill = run.opening
    layout = drill.layout
    nothing_yet = Entry(seq=0, events=(), time=layout.start, wall=0, speed=1, present="")
    return State(
        run.pk,
        run.mode,
        drill.seats,
        setup.start(layout),
        nothing_yet,
        ends_at=None if run.limit is None else layout.start + run.limit,
        closes=run.closes.timestamp() if run.closes else None,
    )


def insert(run_id: UUID, entry: Entry, act: Act | None, key: str) -> None:
    """Raises `IntegrityError` if the `seq` or the key is taken."""
    asked = act and json.dumps({name: getattr(act, name) for name in Act.__match_args__})
    events = json.dumps([event.as_json() for event in entry.events])
    note = None if entry.note is None else json.dumps(entry.note)
    clock = entry.time, entry.wall, entry.speed
    sql.write(
        _INSERT, sql.key(run_id), key, asked, entry.seq, events, *clock, entry.present, entry.robots, note
    )


def _entry(row: tuple[Any, ...]) -> Entry:
    seq, events, time, wall, speed, present, robots, note = row
    happened = tuple(map(Event.from_json, json.loads(events)))
    return Entry(seq, happened, time, wall, speed, present, robots, note and json.loads(note))


def entries(run_id: UUID, after: int = 0, upto: int | None = None) -> Iterator[Entry]:
    return map(_entry, sql.read(_AFTER, sql.key(run_id), after, _LAST_SEQ if upto is None else upto))


def newest_first(run_id: UUID, seq: int, count: int) -> Iterator[Entry]:
    return map(_entry, sql.read(f"{_AFTER} DESC", sql.key(run_id), seq - count, seq))


def latest(run_id: UUID) -> State:
    """The state after everything stored. Raises `Run.DoesNotExist`."""
    state = cached(run_id) or opening(Run.objects.get(pk=run_id))
    for entry in entries(run_id, state.seq):
        state = state.after(entry)
    # Inside a caller's transaction, what was read may yet be rolled back.
    transaction.on_commit(lambda: remember(state))
    return state


def seq_of(run_id: UUID, key: str) -> int | None:
    return LogEntry.objects.filter(run_id=run_id, key=key).values_list("seq", flat=True).first()
