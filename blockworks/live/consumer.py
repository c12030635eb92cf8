"""A desk's socket. docs/protocol.md describes the messages."""

import asyncio
import json
import logging
import time
from collections import deque
from contextlib import suppress
from typing import Any
from uuid import UUID, uuid4

from channels.consumer import get_handler_name
from channels.generic.websocket import AsyncWebsocketConsumer
from django.db import Error
from django.utils.translation import gettext_noop as _

from blockworks.live import db_threads, limits, log, presence, seats, skipping
from blockworks.live.announce import announce, group, listening
from blockworks.live.feedback import Feedback
from blockworks.live.limits import RequestRejected, rejection
from blockworks.live.messages import Message, MessageBuilder, language_of
from blockworks.live.robots import is_anything_owed, provider
from blockworks.live.state import Entry, State
from blockworks.live.timestamps import Stamps
from blockworks.models import Run
from blockworks.railway import acts, engine
from blockworks.railway.events import altered

logger = logging.getLogger(__name__)

POLICY_VIOLATION = 1008
# A desk told of an entry this recently is not behind, so its ping needs no look at the log.
FRESH = 2.0
MOST_PENDING = 32

_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


async def reject_socket(scope: Any, receive: Any, send: Any) -> None:
    await receive()
    await send({"type": "websocket.close", "code": POLICY_VIOLATION})


class DeskConsumer(AsyncWebsocketConsumer):  # type: ignore[misc]
    # What the browser has been told. Each consumer follows the log at its own pace.
    state: State
    joined = False
    serving = False
    is_owed = False
    coach: Message | None = None
    # The state after this socket's last act, which it needs no announcement of.
    own_state: State | None = None

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        self.run_id: UUID = scope["url_route"]["kwargs"]["run_id"]
        self.builder = MessageBuilder(scope["url_route"]["kwargs"]["seat"], language_of(scope))
        self.feedback = Feedback(self.builder)
        self.socket = uuid4().hex
        self.stamps = Stamps()
        self.allowance = limits.Allowance(time.monotonic())
        self.pressed: dict[str, float] = {}
        self.refusals = 0
        self.told = 0.0
        self.lock = asyncio.Lock()
        # Bounded: a browser that stalls is told the rest from the log.
        self.pending: deque[State] = deque(maxlen=MOST_PENDING)
        self.telling: asyncio.Task[None] | None = None
        try:
            with listening(self.run_id, self._hear):
                await super().__call__(scope, receive, send)
        finally:
            if self.telling:
                self.telling.cancel()
            # Here and not in `disconnect`, which an exception skips.
            if self.joined:
                await announce(
                    await db_threads.call(self.run_id, presence.leave, self.socket, self.pressed.values())
                )
                await self.channel_layer.group_discard(group(self.run_id), self.channel_name)

    async def dispatch(self, message: Message) -> None:
        # Channels would first visit its one shared thread, to close connections that db_threads does not use.
        async with self.lock:
            await getattr(self, get_handler_name(message))(message)

    def _hear(self, state: State) -> None:
        if state is not self.own_state:
            self.pending.append(state)
            self.telling = self.telling or asyncio.create_task(self._tell_pending())

    async def _tell_pending(self) -> None:
        try:
            async with self.lock:
                while self.pending:
                    state = self.pending.popleft()
                    if self.serving:
                        await self._reach(state.seq, state)
        except Exception:
            logger.exception("A desk of run %s could not be told of an entry", self.run_id)
            self.serving = False
            with suppress(OSError, RuntimeError):
                await self.close(1011)
        finally:
            self.telling = None

    async def connect(self) -> None:
        sees, self.works, self.watches = await db_threads.call(self.run_id, self._rights)
        if not sees:
            await self.close(POLICY_VIOLATION)
            return
        self.joined = True
        await self.channel_layer.group_add(group(self.run_id), self.channel_name)
        await self.accept()
        try:
            if self.works or self.watches:
                seat = self.builder.seat if self.works else presence.WATCHER
                await announce(
                    await db_threads.call(self.run_id, presence.arrive, self.run_id, seat, self.socket)
                )
            if self.works and (retimed := await db_threads.call(self.run_id, self._retime)):
                await announce([retimed])
        except RequestRejected as rejected:
            await self._tell(self.builder.error(rejected.reason))
            await self.close(POLICY_VIOLATION)
            return
        await self._tell_all()
        self.serving = True

    def _retime(self) -> State | None:
        return seats.retime(self.run_id, self.builder.seat, self.relaxed)

    def _rights(self) -> tuple[bool, bool, bool]:
        run = Run.objects.filter(pk=self.run_id).first()
        if run is None:
            return False, False, False
        visitor = seats.Visitor.from_scope(self.scope)
        asked = run, self.builder.seat, visitor
        works = seats.may_work(*asked)
        self.relaxed = visitor.relaxed
        return works or seats.may_see(*asked), works, seats.watches(run, visitor)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        if not self.serving:
            return
        message: Message = {}
        allowed = self.allowance.spend(time.monotonic())
        try:
            message = limits.read(text_data)
            if not allowed:
                raise rejection(
                    _("Too many messages: at most %(most)s a second."), most=limits.MESSAGES_A_SECOND
                )
            await self._answer(message)
            self.refusals = max(0, self.refusals - 1)
        except RequestRejected as rejected:
            await self._tell(self.builder.error(rejected.reason, limits.id_of(message)))
            self.refusals += 1
            if self.refusals >= limits.REFUSALS_BEFORE_CLOSING:
                self.serving = False
                await self.close(POLICY_VIOLATION)
        except Error:
            # The act may or may not be stored. The desk reconnects and sends it again under its id.
            logger.exception("The database failed run %s", self.run_id)
            self.serving = False
            await self.close(1011)

    async def _answer(self, message: Message) -> None:
        match message.get("type"):
            case "act":
                await self._act(message)
            case "sync":
                self.allowance.left -= limits.SYNC_COST - 1
                await self._tell_all()
            case "ping":
                if time.monotonic() - self.told > FRESH:
                    await self._catch_up()
                await self._tell(self.builder.heartbeat(self.state))
            case "hint":
                await self._hint()
            case _other:
                raise rejection(_("A message's type must be act, hint, sync or ping."))

    async def _hint(self) -> None:
        if self.state.mode == Run.Mode.EXAM:
            raise rejection(_("There are no hints in an exam."))
        if self.state.mode == Run.Mode.WATCH:
            raise rejection(_("You are watching this desk, and cannot work it."))
        await self._tell({"type": "coach", "coach": await self._advice()})

    async def _advice(self) -> Message:
        asked = self.state, self.builder.seat, self.builder.translate
        self.coach = await db_threads.call(self.run_id, provider().advice, *asked)
        return self.coach

    async def _is_anything_owed(self) -> bool:
        is_possible = engine.due(self.state.line) is not None
        return is_possible and await db_threads.call(self.run_id, is_anything_owed, self.state)

    async def _coached(self, message: Message, unchanged: bool = False) -> Message:
        if self.state.mode != Run.Mode.LEARN:
            return message
        # In Practise the button gives no hint, and costs nothing until it is pressed.
        if message["view"]["can_skip"]:
            self.is_owed = self.is_owed if unchanged else await self._is_anything_owed()
            message["view"]["can_skip"] = not self.is_owed
            message["owed"] = self.is_owed
        return {**message, "coach": self.coach if unchanged else await self._advice()}

    async def _act(self, message: Message) -> None:
        if not self.works and self.builder.seat in self.state.last.robots and not self.watches:
            raise rejection(_("The robot has taken over this station."))
        if not (self.works or (self.watches and message.get("verb") == "skip")):
            raise rejection(_("You are watching this desk, and cannot work it."))
        limits.check_act(message)
        may_skip = self.state.mode in (Run.Mode.LEARN, Run.Mode.PRACTISE)
        if message.get("verb") == "skip" and may_skip and await self._is_anything_owed():
            raise rejection(_("A signal or an answer is still owed, so the waiting cannot be skipped yet."))
        try:
            act = acts.from_desk(self.builder.seat, message, self.state.line)
        except acts.BadAct as bad:
            raise RequestRejected(bad.text) from None
        act = altered(act, {"stamp": self.stamps.wall(message["stamp"], time.time())})
        if (act.verb, act.what) == ("plunger", "down"):
            self.pressed[act.end] = act.stamp
        # Keyed by seat too, so that one desk cannot use up another's ids.
        key = f"{self.builder.seat}:{message['id']}"
        receipt = await db_threads.call(self.run_id, skipping.submit, self.run_id, act, key)
        if receipt.state:
            self.own_state = receipt.state
            await announce([receipt.state])
            # Let the far desk hear first.
            await asyncio.sleep(0)
        await self._reach(receipt.seq, receipt.state)
        await self._tell({"type": "ack", "id": message["id"], "seq": receipt.seq})

    async def log_entry(self, message: Message) -> None:
        seq = message["seq"]
        if not self.serving or seq <= self.state.seq:
            return
        state = log.cached(self.run_id)
        if seq == self.state.seq + 1 and (state is None or state.seq != seq):
            state = self.state.after(Entry.from_json(json.loads(message["entry"])))
            log.remember(state)
        await self._reach(seq, state)

    async def _reach(self, seq: int, state: State | None) -> None:
        """Tell the browser of every entry up to `seq`, in order and once."""
        if state is not None and state.seq == self.state.seq + 1:
            await self._update(state)
        if self.state.seq < seq:
            await self._catch_up()

    async def _catch_up(self) -> None:
        for entry in await db_threads.call(
            self.run_id, lambda: list(log.entries(self.run_id, self.state.seq))
        ):
            await self._update(self.state.after(entry))

    async def _update(self, state: State) -> None:
        self.state, self.told = state, time.monotonic()
        await self._tell(await self._coached(self.builder.update(state), unchanged=state.last.is_beat))
        await self._feed_back()

    async def _feed_back(self) -> None:
        if self.works and (message := await self.feedback.after(self.state, self.coach)):
            await self._tell(message)

    async def _tell_all(self) -> None:
        def read() -> tuple[State, Message]:
            state = log.latest(self.run_id)
            return state, self.builder.state(state)

        self.state, message = await db_threads.call(self.run_id, read)
        await self._tell(await self._coached(message))
        await self._feed_back()

    async def _tell(self, message: Message) -> None:
        # If the browser has gone, the acts it sent before that are still stored.
        # uvicorn raises RuntimeError when it was the one to hang up.
        with suppress(OSError, RuntimeError):
            await self.send(_encode(message))
