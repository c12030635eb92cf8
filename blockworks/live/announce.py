"""Telling a run's sockets, in every process, that its log has grown.

This process's sockets are handed the state itself. Other processes get the entry through the
channel layer, so no receiver reads the database. Each consumer makes its own seat's view of it.
The layer may lose or reorder messages; a consumer fills any gap from the log.
"""

import asyncio
import json
import logging
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from uuid import UUID

from asgiref.sync import async_to_sync
from channels.layers import InMemoryChannelLayer, get_channel_layer
from django.db import transaction

from blockworks.live.state import State

logger = logging.getLogger(__name__)

_here: dict[UUID, dict[Callable[[State], None], asyncio.AbstractEventLoop]] = {}


def group(run_id: UUID) -> str:
    return f"run.{run_id.hex}"


@contextmanager
def listening(run_id: UUID, hear: Callable[[State], None]) -> Iterator[None]:
    """`hear` is called in this event loop with each state that this process announces."""
    _here.setdefault(run_id, {})[hear] = asyncio.get_running_loop()
    try:
        yield
    finally:
        del _here[run_id][hear]
        if not _here[run_id]:
            del _here[run_id]


async def announce(states: Iterable[State | None]) -> None:
    running = asyncio.get_running_loop()
    for state in filter(None, states):
        for hear, loop in list(_here.get(state.run_id, {}).items()):
            if loop is running:
                hear(state)
            else:
                with suppress(RuntimeError):  # That loop has just closed.
                    loop.call_soon_threadsafe(hear, state)
        # The in-memory layer reaches no other process.
        if not isinstance(get_channel_layer(), InMemoryChannelLayer):
            await publish(state)


async def publish(state: State) -> None:
    # As a string, so that only a process which lacks the entry decodes it.
    message = {"type": "log.entry", "seq": state.seq, "entry": json.dumps(state.last.as_json())}
    try:
        await get_channel_layer().group_send(group(state.run_id), message)
    except Exception:
        logger.exception("Could not announce an entry; desks will find it with their next ping")


def announce_on_commit(state: State | None) -> None:
    """For views and tasks, which have no event loop."""
    transaction.on_commit(lambda: async_to_sync(announce)([state]))
