"""Telling a run's sockets, in every process, that its log has grown.

The entry itself travels, so no receiver reads the database. Each consumer makes its own seat's
view of it. The layer may lose or reorder messages; a consumer fills any gap from the log.
"""

import json
import logging
from collections.abc import Iterable
from uuid import UUID

from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer
from django.db import transaction

from blockworks.live.state import State

logger = logging.getLogger(__name__)


def group(run_id: UUID) -> str:
    return f"run.{run_id.hex}"


async def announce(states: Iterable[State | None]) -> None:
    for state in filter(None, states):
        # As a string, which the in-memory layer's deep copy passes straight through.
        message = {"type": "log.entry", "seq": state.seq, "entry": json.dumps(state.last.as_json())}
        try:
            await get_channel_layer().group_send(group(state.run_id), message)
        except Exception:
            logger.exception("Could not announce an entry; desks will find it with their next ping")


def announce_on_commit(state: State | None) -> None:
    """For views and tasks, which have no event loop."""
    transaction.on_commit(lambda: async_to_sync(announce)([state]))
