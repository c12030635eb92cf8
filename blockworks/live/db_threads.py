"""The threads that do the live runs' database work.

Channels' `database_sync_to_async` has one thread for the whole process and reconnects for each
call. A lane keeps its connection, and a run always takes the same lane, so within a process a
run's acts queue instead of conflicting.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Lock, Thread, current_thread
from typing import Any, TypeVar
from uuid import UUID

from django.db import Error, connection

T = TypeVar("T")
Job = Callable[[], object]

_POOLED = bool(connection.settings_dict["OPTIONS"].get("pool"))
# A connection unused for this many seconds goes back to the pool, which tests it before lending it again.
KEPT = 1.0


class _Lane(Thread):
    """An executor's futures and locks cost more than an act's insert, so this is a bare queue."""

    def __init__(self, name: str) -> None:
        super().__init__(name=name, daemon=True)
        self.jobs: SimpleQueue[tuple[asyncio.Future[Any], Callable[..., object], tuple[object, ...]]]
        self.jobs = SimpleQueue()
        self.put_aside: list[Job] = []

    def submit(self, job: Callable[..., T], *args: object) -> "asyncio.Future[tuple[T, list[Job]]]":
        with _STARTING:
            if self.ident is None:
                self.start()
        future = asyncio.get_running_loop().create_future()
        self.jobs.put((future, job, args))
        return future

    def run(self) -> None:
        while True:
            try:
                work = self.jobs.get(timeout=KEPT if _POOLED else None)
            except Empty:
                _hang_up()
                work = self.jobs.get()
            self._do(*work)

    def _do(
        self, future: "asyncio.Future[Any]", job: Callable[..., object], args: tuple[object, ...]
    ) -> None:
        self.put_aside, result, failure = [], None, None
        try:
            result = job(*args), self.put_aside
        except BaseException as error:
            failure = error
            if isinstance(error, Error):
                _hang_up()  # It may be broken; the next job makes another.
        with suppress(RuntimeError):  # The loop has closed, so nobody is waiting.
            future.get_loop().call_soon_threadsafe(_settle, future, result, failure)


def _hang_up() -> None:
    with suppress(Error):
        connection.close()


def _settle(future: "asyncio.Future[Any]", result: object, failure: BaseException | None) -> None:
    if future.cancelled():
        return
    if failure is None:
        future.set_result(result)
    else:
        # A future cannot hold a StopIteration, and its caller would wait for ever.
        future.set_exception(RuntimeError(repr(failure)) if isinstance(failure, StopIteration) else failure)


_STARTING = Lock()
# SQLite has one writer, and a second thread would only sleep on its lock.
_LANES = [_Lane(f"lane-{number}") for number in range(1 if connection.vendor == "sqlite" else 4)]
_SIDING = _Lane("siding")


async def call(run_id: UUID | None, job: Callable[..., T], *args: object) -> T:
    result, put_aside = await _LANES[run_id.int % len(_LANES) if run_id else 0].submit(job, *args)
    for slow in put_aside:
        await _SIDING.submit(slow)
    return result


def aside(job: Job) -> None:
    """Do slow work where it holds up no other run's acts. The call that led to it still waits for it."""
    lane = current_thread()
    if isinstance(lane, _Lane) and lane is not _SIDING:
        lane.put_aside.append(job)
    else:
        job()


async def close() -> None:
    """Finish what is queued, and give up the connections."""
    for lane in (*_LANES, _SIDING):
        await lane.submit(_hang_up)
