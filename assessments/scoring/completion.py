"""How far each seat got with the whole drill, and whose doing it is if that was not to the end."""

from dataclasses import dataclass

from blockworks.railway import notices

from .deeds import Deed
from .detours import replanning as plans
from .procedure import Procedure
from .steps import Step

STALLED = ("stopped", "awaited")


@dataclass(frozen=True, slots=True)
class Completion:
    began: bool
    finished: bool
    # The share of its steps that were reached before it stopped working, and the share that it got through.
    reached: float
    completed: float
    # Another seat or the instructor ended the run, or stopped working.
    cut_short: bool


def _own_steps(seat: str, marks: Procedure) -> list[Step]:
    """Those of the drill's own tables. A seat that was never told of a failure has no part in what should follow."""
    plan, ledger = marks.progress.plan, marks.ledger
    steps = [
        step
        for step in plan.steps
        if step.seat == seat and not (step.optional or step.working.detour or step.working.is_cut)
    ]
    for working in marks.progress.detours.carrying_on.untold.values():
        later = {step for each in plans.later(ledger, working) for step in each.steps.values()}
        news = (ledger.deeds[step].event for step in later if step.is_anchor and step in ledger.deeds)
        if not any(notices.perceived_at(marks.progress.judge.line, seat, event) for event in news):
            steps = [step for step in steps if step not in later]
    # Nor has it any in the signals that its partner's vital step should have begun.
    if any(step.is_vital and step.seat != seat and fate == "missed" for step, fate in marks.fates.items()):
        unprompted = {
            step
            for step in steps
            if not step.working.train and marks.fates.get(step) in ("excused", "not-reached")
        }
        steps = (
            [step for step in steps if step not in unprompted]
            if any(s in ledger.deeds for s in steps)
            else steps
        )
    return steps


def _left(steps: list[Step], marks: Procedure) -> list[Step]:
    to_do = marks.progress.plan.compulsory & ~marks.ledger.done & ~marks.ledger.passed
    return [step for step in steps if step.bit & to_do]


def _is_finished(steps: list[Step], marks: Procedure) -> bool:
    return all(step.severity == "minor" for step in _left(steps, marks))


def _was_cut_short(seat: str, marks: Procedure, leaving: Deed | None) -> bool:
    stalled = {
        step.seat
        for step, fate in marks.fates.items()
        if fate in STALLED or (step.is_vital and fate == "missed")
    }
    # A needless detour may leave the rest of a drill's story with no way on.
    stalled |= {each.deed.seat for each in marks.progress.detours.opened if each.is_needless and not stalled}
    if seat in stalled:
        return False
    if stalled or leaving is None or leaving.seat in ("", seat):
        # The clock's running out is nobody else's doing.
        return bool(stalled) or (leaving is not None and leaving.act == "end early")
    # A partner who signs off with his own part done has cut nothing short.
    return leaving.act == "end" or not _is_finished(_own_steps(leaving.seat, marks), marks)


def completion(seat: str, marks: Procedure, leaving: Deed | None) -> Completion:
    """`leaving` is the first deed that ended the run or signed a seat off."""
    plan, ledger = marks.progress.plan, marks.ledger
    own = _own_steps(seat, marks)
    # A seat with only a register to keep has finished when its neighbour has.
    counted = own or [
        step
        for working in plan.workings
        if seat in working.data.seats.values() and not working.detour
        for step in working.steps.values()
    ]
    left, whole = _left(counted, marks), sum(bool(step.bit & plan.compulsory) for step in counted)
    finished = _is_finished(own, marks) if own else not left
    stopped = any(marks.fates.get(step) == "stopped" for step in own)
    not_reached = sum(marks.fates.get(step) in ("not-reached", "excused") for step in left) if stopped else 0
    return Completion(
        began=not own or any(step.seat == seat for step in ledger.deeds),
        finished=finished,
        reached=1 - not_reached / whole if not_reached else 1,
        completed=1 if finished else round(1 - len(left) / whole, 3),
        cut_short=not finished and _was_cut_short(seat, marks, leaving),
    )
