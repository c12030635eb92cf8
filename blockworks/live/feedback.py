"""What a desk is told at once of its own mistakes. Nothing here runs for an exam."""

import logging
from uuid import UUID

from blockworks.live import db_threads, log, log_writer
from blockworks.live.announce import announce
from blockworks.live.messages import Message, MessageBuilder
from blockworks.live.robots import provider
from blockworks.live.state import State
from blockworks.models import Run
from blockworks.railway import stops

logger = logging.getLogger(__name__)


def stop(run_id: UUID, seat: str) -> State | None:
    """Stop the run if this seat has a critical act to look at. Returns the state to announce."""

    def decide(state: State) -> log_writer.Step | None:
        if state.line.over or state.is_full or seat in state.stops:
            return None
        # Asked afresh, since another window of the same desk may have carried on already.
        is_critical = provider().advice(state, seat, str).get("critical")
        return log_writer.Step(stops.act(stops.STOP, seat)) if is_critical else None

    log.latest(run_id)
    return log_writer.append(run_id, decide).state


def carry_on(run_id: UUID, seat: str) -> State | None:
    def decide(state: State) -> log_writer.Step | None:
        stopped = seat in state.stops and not (state.line.over or state.is_full)
        return log_writer.Step(stops.act(stops.CARRY_ON, seat)) if stopped else None

    log.latest(run_id)
    return log_writer.append(run_id, decide).state


class Feedback:
    """For one socket that works a seat."""

    def __init__(self, builder: MessageBuilder) -> None:
        self.builder = builder
        self.slip: Message | None = None

    async def after(self, state: State, coach: Message | None) -> Message | None:
        """Called once the desk has this state, and in Learn this advice. Returns a further message for it."""
        seat = self.builder.seat
        if state.mode not in (Run.Mode.LEARN, Run.Mode.PRACTISE) or seat in state.last.robots:
            return None
        if state.mode == Run.Mode.LEARN and coach and coach.get("critical"):
            if seat not in state.stops:
                await announce([await db_threads.call(state.run_id, stop, state.run_id, seat)])
            # The desk lets go of the plunger for the stop, which is no slip of the trainee's.
            self.slip = coach.get("slip")
            return None
        if not any(event.seat == seat and event.kind in ("bell", "release") for event in state.last.events):
            return None
        advice = coach if state.mode == Run.Mode.LEARN else await self._advice(state)
        known, self.slip = self.slip, (advice or {}).get("slip")
        is_news = (known and known["number"]) != (self.slip and self.slip["number"])
        return {"type": "slip", "slip": self.slip} if is_news else None

    async def _advice(self, state: State) -> Message | None:
        asked = state, self.builder.seat, self.builder.translate
        try:
            return await db_threads.call(state.run_id, provider().advice, *asked)
        except Exception:
            # Nobody asked for the coach in Practise, so its failure must not cost the desk its socket.
            logger.exception("The coach could not follow run %s", state.run_id)
            return None
