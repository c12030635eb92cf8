"""The threads that do the live runs' database work.

Channels' `database_sync_to_async` has one thread for the whole process and reconnects for each
call. A lane keeps its connection, and a run always takes the same lane, so within a process a
run's acts queue instead of conflicting.
"""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar
from uuid import UUID

from django.db import Error, connection

T = TypeVar("T")

# SQLite has one writer, and a second thread would only sleep on its lock.
_LANES = [
    ThreadPoolExecutor(1, f"lane-{number}") for number in range(1 if connection.vendor == "sqlite" else 4)
]
_POOLED = bool(connection.settings_dict["OPTIONS"].get("pool"))


async def call(run_id: UUID | None, job: Callable[..., T], *args: object) -> T:
    lane = _LANES[run_id.int % len(_LANES) if run_id else 0]
    return await asyncio.get_running_loop().run_in_executor(lane, _work, job, args)


def _work(job: Callable[..., T], args: tuple[object, ...]) -> T:
    try:
        return job(*args)
    except Error:
        connection.close()  # It may be broken; the next job makes another.
        raise
    finally:
        if _POOLED:
            connection.close()


async def close() -> None:
    """Finish what is queued, and give up the connections."""
    for lane in _LANES:
        await asyncio.get_running_loop().run_in_executor(lane, lambda: connection.close())
