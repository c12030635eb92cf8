"""Pairs of real sockets. Each sends on its own timetable, however late the answers come."""

import asyncio
import json
import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from random import Random
from time import perf_counter
from typing import Any
from uuid import UUID

from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException
from websockets.typing import Origin

from bench.pairs import PreparedRun

DESKS = "runs"
# An act that has not reached both browsers this long after the pair's last is lost.
LOST_AFTER = 5.0
OPENING_AT_ONCE = 10


@dataclass
class Sent:
    run: UUID
    key: str
    at: float
    behind: float
    # Seconds to the far browser. Infinite if that, or the sender's acknowledgement, never came.
    took: float = math.inf


@dataclass
class Outcome:
    sent: list[Sent] = field(default_factory=list)
    # Acts that a lock refused, which a model run should not have.
    refused: int = 0
    cpu: float = 0.0
    seconds: float = 0.0
    memory: list[int] = field(default_factory=list)


def percentile(values: Sequence[float], share: float) -> float:
    return sorted(values)[math.ceil(share * len(values)) - 1]


async def _open(port: int, path: str, cookie: str = "") -> ClientConnection:
    return await connect(
        f"ws://127.0.0.1:{port}/ws/{path}/",
        origin=Origin(f"http://127.0.0.1:{port}"),
        additional_headers={"Cookie": cookie},
        proxy=None,
        ping_interval=None,
        open_timeout=30,
        close_timeout=1,
    )


class Meter:
    """CPU seconds and resident bytes, summed over the web processes."""

    async def open(self, ports: list[int]) -> "Meter":
        self.sockets = [await _open(port, "usage") for port in ports]
        return self

    async def read(self) -> tuple[float, int]:
        for socket in self.sockets:
            await socket.send("{}")
        answers = [json.loads(await asyncio.wait_for(socket.recv(), 60)) for socket in self.sockets]
        return sum(each["cpu"] for each in answers), sum(each["memory"] for each in answers)

    async def close(self) -> None:
        await asyncio.gather(*(socket.close() for socket in self.sockets))


class Pair:
    def __init__(self, prepared: PreparedRun, outcome: Outcome) -> None:
        self.prepared, self.outcome = prepared, outcome
        self.sockets: dict[str, ClientConnection] = {}
        self.listeners: list[asyncio.Task[None]] = []
        self.waiting: dict[str, tuple[Sent, str]] = {}
        # A desk knows an act by its `seq`, and the relay by its id.
        self.known_as: dict[str, int | str] = {}
        self.heard: dict[tuple[str, int | str], float] = {}

    async def open(self, ports: list[int], route: str) -> "Pair":
        for place, (seat, cookie) in enumerate(self.prepared.cookies.items()):
            # With several processes every pair is split, which is the worst case.
            port = ports[(self.prepared.run.int + place) % len(ports)]
            self.sockets[seat] = socket = await _open(port, f"{route}/{self.prepared.run}/{seat}", cookie)
            await asyncio.wait_for(socket.recv(), 30)
            self.listeners.append(asyncio.create_task(self._listen(seat, socket)))
        return self

    async def _listen(self, seat: str, socket: ClientConnection) -> None:
        with suppress(WebSocketException):
            async for frame in socket:
                self.hear(seat, perf_counter(), json.loads(frame))

    def hear(self, seat: str, now: float, message: dict[str, Any]) -> None:
        match message["type"]:
            case "update":
                self.heard[seat, message["seq"]] = now
                self.outcome.refused += sum(notice["kind"] == "refused" for notice in message["notices"])
            case "ack":
                self.known_as[message["id"]] = message["seq"]
            case "act":
                self.heard[seat, message["id"]] = now
                if message["id"].startswith(seat):
                    self.known_as[message["id"]] = message["id"]

    async def work(self, due: float, until: float) -> float:
        for number, line in enumerate(self.prepared.lines):
            if (due := due + line.gap) > until:
                break
            await asyncio.sleep(due - perf_counter())
            act, now = line.act, perf_counter()
            name = f"{act.seat}{number}"
            sent = Sent(self.prepared.run, f"{act.seat}:{name}", now, now - due)
            self.outcome.sent.append(sent)
            self.waiting[name] = sent, next(seat for seat in self.sockets if seat != act.seat)
            words = {"verb": act.verb, "what": act.what, "end": act.end, "args": dict(act.args)}
            with suppress(WebSocketException):
                await self.sockets[act.seat].send(
                    json.dumps({"type": "act", "id": name, "stamp": due * 1000, **words})
                )
        return due

    def match(self) -> None:
        for name, (sent, far) in list(self.waiting.items()):
            if heard := self.heard.get((far, self.known_as.get(name, ""))):
                sent.took = heard - sent.at
                del self.waiting[name]

    async def drain(self) -> None:
        limit = perf_counter() + LOST_AFTER
        self.match()
        while self.waiting and perf_counter() < limit:
            await asyncio.sleep(0.02)
            self.match()

    async def close(self) -> None:
        await asyncio.gather(*(socket.close() for socket in self.sockets.values()), *self.listeners)


async def drive(ports: list[int], route: str, pairs: list[list[PreparedRun]], seconds: float) -> Outcome:
    """`memory` is read before the sockets open, and then at each tenth of the time."""
    outcome, meter, gate = Outcome(), await Meter().open(ports), asyncio.Semaphore(OPENING_AT_ONCE)
    outcome.memory.append((await meter.read())[1])

    async def opened(prepared: PreparedRun) -> Pair:
        async with gate:
            return await Pair(prepared, outcome).open(ports, route)

    async def work(number: int, pair: Pair) -> Pair:
        due = await pair.work(began - Random(number).random() * pair.prepared.lines[0].gap, until)
        for prepared in pairs[number][1:]:
            if due > until:
                break
            await pair.drain()
            await pair.close()
            pair = await opened(prepared)
            due = await pair.work(perf_counter(), until)
        await pair.drain()
        return pair

    first = await asyncio.gather(*(opened(queue[0]) for queue in pairs))
    await asyncio.sleep(0.3)
    cpu, began = (await meter.read())[0], perf_counter()
    until = began + seconds
    working = asyncio.gather(*(work(number, pair) for number, pair in enumerate(first)))
    for tenth in range(1, 11):
        await asyncio.sleep(began + seconds * tenth / 10 - perf_counter())
        outcome.memory.append((await meter.read())[1])
    last = await working
    outcome.cpu, outcome.seconds = (await meter.read())[0] - cpu, perf_counter() - began
    await asyncio.gather(meter.close(), *(pair.close() for pair in last))
    return outcome


async def idle(ports: list[int], seconds: float) -> float:
    """The CPU seconds that the server spends in a second with nobody connected."""
    meter = await Meter().open(ports)
    await asyncio.sleep(0.3)
    before = (await meter.read())[0]
    await asyncio.sleep(seconds)
    spent = (await meter.read())[0] - before
    await meter.close()
    return spent / seconds
