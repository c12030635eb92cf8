"""Reading a run's log, and this process's cache of where each log has got to.

The cache may be behind and never needs clearing: an act on a stale state loses to
`UNIQUE(run, seq)`, and is tried again after catching up.
"""

from collections import OrderedDict
from collections.abc import Iterator
from threading import Lock
from uuid import UUID

from django.db import transaction

from blockworks.live.state import Entry, State
from blockworks.models import LogEntry, Run
from blockworks.railway import setup

CACHED_RUNS = 1000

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
    layout = run.drill["layout"]
    nothing_yet = Entry(seq=0, events=(), time=layout["start"], wall=0, speed=1, present="")
    return State(
        run.pk,
        run.mode,
        tuple(run.drill["seats"]),
        setup.start(layout),
        nothing_yet,
        ends_at=None if run.limit is None else layout["start"] + run.limit,
        closes=run.closes.timestamp() if run.closes else None,
    )


def entries(run_id: UUID, after: int = 0, upto: int | None = None) -> Iterator[Entry]:
    stored = LogEntry.objects.filter(run_id=run_id, seq__gt=after).order_by("seq")
    if upto is not None:
        stored = stored.filter(seq__lte=upto)
    return map(Entry.from_json, stored.values(*Entry.FIELDS))


def newest_first(run_id: UUID, seq: int, count: int) -> Iterator[Entry]:
    stored = LogEntry.objects.filter(run_id=run_id, seq__lte=seq, seq__gt=seq - count).order_by("-seq")
    return map(Entry.from_json, stored.values(*Entry.FIELDS))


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
