"""The threads that do the live runs' database work.

Channels' `database_sync_to_async` has one thread for the whole process and reconnects for each
call. Each of these keeps its connection, and a run always uses the same one, so within a process
a run's acts queue instead of conflicting.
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


class _DatabaseThread(Thread):
    """An executor's futures and locks cost more than an act's insert, so this is a bare queue."""

    def __init__(self, name: str) -> None:
        super().__init__(name=name, daemon=True)
        self.jobs: SimpleQueue[tuple[asyncio.Future[Any], Callable[..., object], tuple[object, ...]]]
        self.jobs = SimpleQueue()
        self.slow_jobs: list[Job] = []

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
                _close_connection()
                work = self.jobs.get()
            self._do(*work)

    def _do(
        self, future: "asyncio.Future[Any]", job: Callable[..., object], args: tuple[object, ...]
    ) -> None:
        self.slow_jobs, result, failure = [], None, None
        try:
            result = job(*args), self.slow_jobs
        except BaseException as error:
            failure = error
            if isinstance(error, Error):
                _close_connection()  # It may be broken; the next job makes another.
        with suppress(RuntimeError):  # The loop has closed, so nobody is waiting.
            future.get_loop().call_soon_threadsafe(_settle, future, result, failure)


def _close_connection() -> None:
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
_THREADS = [_DatabaseThread(f"db-{number}") for number in range(1 if connection.vendor == "sqlite" else 4)]
_SLOW_THREAD = _DatabaseThread("db-slow")


async def call(run_id: UUID | None, job: Callable[..., T], *args: object) -> T:
    result, slow_jobs = await _THREADS[run_id.int % len(_THREADS) if run_id else 0].submit(job, *args)
    for slow in slow_jobs:
        await _SLOW_THREAD.submit(slow)
    return result


def run_slow(job: Job) -> None:
    """Do slow work where it holds up no other run's acts. The call that led to it still waits for it."""
    thread = current_thread()
    if isinstance(thread, _DatabaseThread) and thread is not _SLOW_THREAD:
        thread.slow_jobs.append(job)
    else:
        job()


async def close() -> None:
    """Finish what is queued, and give up the connections."""
    for thread in (*_THREADS, _SLOW_THREAD):
        await thread.submit(_close_connection)
