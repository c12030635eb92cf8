"""The task that makes things happen when nobody acts. Every web process runs one."""

import asyncio
import logging
import time
from collections.abc import Awaitable, Callable
from typing import Any
from uuid import UUID

from channels.layers import InMemoryChannelLayer, get_channel_layer

from blockworks.live import db_threads, deadlines, log, log_writer, outages, presence
from blockworks.live.announce import announce, announce_on_commit
from blockworks.live.state import END, State
from blockworks.railway.acts import TICK, Act

logger = logging.getLogger(__name__)

POLL = 0.1
FASTEST = 60


def paced(state: State, speed: float) -> log_writer.Step:
    """The scorer is told the speed, so that a fast clock makes nobody late."""
    told = speed > 0 and not state.is_full
    return log_writer.Step(Act("", "pace", f"{speed:g}") if told else None, speed=speed)


def set_speed(run_id: UUID, speed: float) -> None:
    """Set the drill seconds that pass in a second. 0 pauses."""
    if not 0 <= speed <= FASTEST:
        raise ValueError(f"A speed must be from 0 to {FASTEST}, not {speed}.")
    receipt = log_writer.append(run_id, lambda state: None if state.line.over else paced(state, speed))
    announce_on_commit(receipt.state)


def _next_step(state: State) -> tuple[float, log_writer.Step] | None:
    found = []
    if due := deadlines.next_due(state):
        found.append((due[0], log_writer.Step(due[1])))
        # A robot that is overdue thinks again once it has heard what has happened meanwhile.
        if due[1] is TICK and due[0] <= time.time():
            return found[0]
    if robot := deadlines.robot_due(state):
        found.append((robot[0], log_writer.Step(robot[1].act, for_robot=True)))
    return min(found, key=lambda each: each[0], default=None)


def fire(run_id: UUID, was: float | None) -> State | None:
    """Claim a deadline that has passed, do what is due, and store the next."""
    claim = time.time() + deadlines.CLAIM
    if not deadlines.move(run_id, was, claim):
        return None

    def decide(state: State) -> log_writer.Step | None:
        due = _next_step(state)
        if not due or due[0] > time.time():
            return None
        # A time limit may only seem to have run out, until the clock has been put back.
        early = due[1].act is END and outages.lost(state.last.wall, time.time()) > outages.GAP
        return log_writer.Step() if early else due[1]

    log.latest(run_id)
    fired = log_writer.append(run_id, decide).state
    due = _next_step(fired or log.latest(run_id))
    # If an act has stored its own deadline since the claim, that one stands.
    deadlines.move(run_id, claim, due[0] if due else None)
    return fired


async def fire_passed() -> None:
    async def one(run_id: UUID, was: float | None) -> None:
        try:
            await announce([await db_threads.call(run_id, fire, run_id, was)])
        except Exception:
            logger.exception("A deadline of run %s failed, and will be tried again", run_id)

    passed = await db_threads.call(None, deadlines.passed, time.time())
    if outages.reached(time.time()):
        await announce(await db_threads.call(None, presence.put_clocks_back))
    await asyncio.gather(*(one(*due) for due in passed))


async def keep_time(stop: asyncio.Event) -> None:
    renewed = time.time()
    while not stop.is_set():
        try:
            # Before any deadline: after a laptop's sleep, the clock must be stopped where it was.
            if abs(time.time() - renewed) >= presence.RENEW:
                await announce(await db_threads.call(None, presence.sweep))
                await announce(await db_threads.call(None, presence.renew))
                renewed = time.time()
            await fire_passed()
        except Exception:
            logger.exception("The clock could not reach the database")
            await asyncio.sleep(1)
        await asyncio.sleep(POLL)
    # A clock that was stopped is no outage.
    outages.reached(None)


async def lifespan(
    scope: dict[str, Any],
    receive: Callable[[], Awaitable[dict[str, Any]]],
    send: Callable[[dict[str, Any]], Awaitable[None]],
) -> None:
    await receive()
    try:
        # The in-memory layer serves one process, so any other's sockets are from before a restart.
        alone = isinstance(get_channel_layer(), InMemoryChannelLayer)
        await announce(await db_threads.call(None, presence.sweep, alone))
    except Exception as error:
        await send({"type": "lifespan.startup.failed", "message": f"The clock could not start: {error}"})
        return
    stop = asyncio.Event()
    keeper = asyncio.create_task(keep_time(stop))
    try:
        await send({"type": "lifespan.startup.complete"})
        await receive()
    finally:
        stop.set()
        await keeper
        await db_threads.close()
    await send({"type": "lifespan.shutdown.complete"})
