"""This process's robots and coaches. Each follows a run's log, and is made again from it when missing."""

from collections import OrderedDict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Lock
from typing import Generic, Protocol, TypeVar
from uuid import UUID

from assessments.content.formats.snapshot import Snapshot
from assessments.content.upgrades import read_snapshot
from blockworks.live import log
from blockworks.live.state import Entry, State
from blockworks.models import Run


class Listener(Protocol):
    def hear(self, entry: Entry) -> None: ...


L = TypeVar("L", bound=Listener)


class _Follower(Generic[L]):
    def __init__(self) -> None:
        self.lock = Lock()
        self.heard: tuple[L, State] | None = None


class Followers(Generic[L]):
    """At most `most` listeners, one to a seat. The one unused for longest is dropped."""

    def __init__(self, make: Callable[[Snapshot, str, str], L], most: int) -> None:
        self.make, self.most = make, most
        self._kept: OrderedDict[tuple[UUID, str], _Follower[L]] = OrderedDict()
        self._lock = Lock()

    def __len__(self) -> int:
        return len(self._kept)

    def forget(self) -> None:
        with self._lock:
            self._kept.clear()

    def _find(self, key: tuple[UUID, str]) -> _Follower[L]:
        with self._lock:
            follower = self._kept.setdefault(key, _Follower())
            self._kept.move_to_end(key)
            if len(self._kept) > self.most:
                self._kept.popitem(last=False)
            return follower

    @contextmanager
    def at(self, state: State, seat: str) -> Iterator[tuple[L, State]]:
        """The seat's listener, for this thread alone, with the state it has reached: this one or a later."""
        follower = self._find((state.run_id, seat))
        with follower.lock:
            # Put back only when whole, so that one which fails halfway is made afresh.
            heard, follower.heard = follower.heard, None
            if heard is None:
                run = Run.objects.get(pk=state.run_id)
                heard = self.make(read_snapshot(run.drill), seat, run.mode), log.opening(run)
            listener, reached = heard
            if reached.seq < state.seq:
                if reached.seq + 1 < state.seq:
                    for entry in log.entries(state.run_id, reached.seq, state.seq - 1):
                        listener.hear(entry)
                listener.hear(state.last)
                reached = state
            follower.heard = listener, reached
            yield listener, reached
