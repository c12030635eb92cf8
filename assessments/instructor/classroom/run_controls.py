"""What an instructor does to a live run. Each order is an entry in its log."""

from collections.abc import Callable, Mapping
from typing import Any

from django.utils.translation import gettext as _

from assessments.common.errors import ActionError
from blockworks.live import clock, log, log_writer, runs, seats
from blockworks.live.announce import announce_on_commit
from blockworks.live.state import State
from blockworks.models import Run


def give(run: Run, order: Mapping[str, Any], by: str) -> None:
    """`order` is an `OrderForm`'s cleaned data. Raises `ActionError`."""
    state = log.latest(run.pk)
    if state.line.over:
        raise ActionError(_("This run is over."))
    match order["do"]:
        case "pause":
            _append(run, lambda state: None if state.paused else log_writer.Step(speed=0))
        case "resume":
            _append(run, lambda state: log_writer.Step(speed=state.pace) if state.paused else None)
        case "speed":
            if run.mode == Run.Mode.EXAM:
                raise ActionError(_("An exam is not speeded up: that would use up the candidate’s time."))
            if state.paused:
                raise ActionError(_("A paused run keeps its speed. Resume it first."))
            _append(run, lambda state: None if state.paused else clock.paced(state, order["speed"]))
        case "message":
            _append(run, lambda state: log_writer.Step(note={"text": order["text"], "by": by}))
        case "robot":
            _relieve(run, state, order["seat"])
        case "end":
            _end(run)


def _append(run: Run, decide: Callable[[State], log_writer.Step | None]) -> None:
    announce_on_commit(
        log_writer.append(run.pk, lambda state: None if state.line.over else decide(state)).state
    )


def _relieve(run: Run, state: State, letter: str) -> None:
    """One seat, or with no letter every seat for which somebody at a desk is waiting."""
    if letter and letter not in state.seats:
        raise ActionError(_("This drill has no station %(seat)s.") % {"seat": letter})
    on_duty = [seat for seat in state.people if not state.line.stations[seat].signed_off]
    missing = [seat for seat in on_duty if seat not in state.last.present]
    if not letter and len(missing) in (0, len(on_duty)):
        raise ActionError(_("Nobody at a desk is waiting for a missing partner."))
    try:
        for seat in letter or missing:
            seats.seat_robot(run, seat, relieve=bool(letter))
    except seats.SeatTaken as taken:
        raise ActionError(str(taken)) from None


def _end(run: Run) -> None:
    """An exercise that nobody has opened is withdrawn, so that it is not held against anyone."""
    unopened = Run.objects.filter(pk=run.pk, in_class__assignment__isnull=False).exclude(log__present__gt="")
    if not unopened.delete()[0]:
        runs.end(run)
