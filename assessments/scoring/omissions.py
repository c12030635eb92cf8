"""What became of each step that was not done: missed, excused, never reached, or where the run stopped."""

from .deeds import Deed
from .progress import Progress
from .steps import Step, Working

KEYED = ("bell", "handle")


def _went_on_without(progress: Progress, gate: Step) -> bool:
    """Whether its seat answered a signal that was not to be answered without it."""
    own = (
        step
        for step in gate.working.steps.values()
        if step.seat == gate.seat and step in progress.ledger.deeds
        if step.verb != "bell" or step.rings(progress.ledger.deeds[step].what)
    )
    return any(each.gate is gate for step in own for each in step.needs)


def _was_asked_already(progress: Progress, step: Step) -> bool:
    """Whether it only asks again for what the other end should have refused, and did not."""
    ledger = progress.ledger
    refusals = (
        each
        for each in progress.plan.among(step.earlier & ~ledger.done)
        if each.is_vital and each.seat != step.seat
    )
    return any(
        each.act == step.act and each in ledger.deeds for refusal in refusals for each in refusal.needs
    )


def _was_never_out(progress: Progress, step: Step) -> bool:
    """Whether it puts back a key that an earlier step should have taken out, and did not."""
    if step.verb != "lock-key" or not step.what.endswith(" in"):
        return False
    taking = step.act.removesuffix(" in") + " out"
    due = [each for each in progress.plan.steps[: step.index] if (each.end, each.act) == (step.end, taking)]
    return bool(due) and not any(each in progress.ledger.deeds for each in due)


def _lever_stood_so(progress: Progress, step: Step) -> bool:
    """Whether its lever had been moved for another step, and stood as this one asks when the work went on."""
    ledger = progress.ledger
    later = [
        ledger.deeds[each].order for each in progress.plan.among(step.later & ledger.done & step.working.mask)
    ]
    if step.verb != "signal" or step.data.refused:
        return False
    if not later:
        last_move = progress.levers[step.end, step.what.split()[0]][-1:]
        return step.what.endswith(" on") and any(
            each.act == step.act and each.step not in (None, step) for each in last_move
        )
    moves = [each for each in progress.levers[step.end, step.what.split()[0]] if each.order < max(later)]
    since = [each for each in moves if each.order > min(later)]
    last = moves[: len(moves) - len(since)][-1:] + since * bool(step.working.detour)
    return any(each.act == step.act and each.step not in (None, step) for each in last)


def _excused(progress: Progress, step: Step) -> bool:
    """Whether its cue never came, so that leaving it out is no mistake of its own."""
    ledger = progress.ledger
    if step in ledger.thwarted:
        return True
    if step.what in progress.plan.conduct.gives and _went_on_without(progress, step):
        return False
    prompt = step.prompt
    if (
        prompt
        and prompt in ledger.deeds
        and step.verb == "bell"
        and not prompt.rings(ledger.deeds[prompt].what)
    ):
        # Wrong beats are not to be acknowledged.
        return True
    if step.verb == "release" and not all(each in ledger.deeds for each in step.after):
        return True
    if (
        _was_asked_already(progress, step)
        or _was_never_out(progress, step)
        or _lever_stood_so(progress, step)
    ):
        return True
    if step.purposes:
        # A signal left out along with its call is charged to the signal.
        return not any(each in ledger.deeds for each in step.purposes)
    # A call that is missing does not excuse the words that it should have opened.
    cues = [
        each for each in step.needs if each is step.prompt or each.is_anchor or not step.later & ledger.done
    ]
    return any(each not in ledger.deeds or (each in ledger.wrong and each.seat != step.seat) for each in cues)


def _key_was_in(progress: Progress, step: Step) -> bool:
    used = (s for s in progress.plan.among(step.later & progress.ledger.done) if s.end == step.end)
    return step.act == "key in" and any(each.verb in KEYED or each.act == "press bell" for each in used)


def _has_more_to_come(progress: Progress, working: Working, tail: int) -> bool:
    """Whether anything but `loose` steps is still to do on the working's section."""
    plan, ledger = progress.plan, progress.ledger
    later = sum(each.mask for each in plan.on[plan.section(working)] if each.index > working.index)
    to_do = tail | later & plan.compulsory & ~ledger.done & ~ledger.passed
    return any(not each.data.loose for each in plan.among(to_do))


def omissions(progress: Progress) -> dict[Step, str]:
    """For each step not done: done (a key already right), optional, excused, missed, stopped or not-reached.

    A step that nobody must do is `awaited` while others cannot be done without it.
    """
    ledger, plan = progress.ledger, progress.plan
    fates: dict[Step, str] = {}
    blocked = 0
    # Instruments whose key was never put in.
    dead: set[str] = set()
    for working in plan.workings:
        halted = working.data.may_wait and not working.mask & ledger.done & plan.anchors
        halted |= working.held_by is not None
        skipped = (
            not working.mask & ledger.done & plan.anchors & ~plan.milestones and working.mask & ledger.passed
        )
        charged: set[str] = set()
        tail = working.mask & plan.compulsory & ~ledger.done & ~ledger.passed
        essentials = plan.mask(step for step in plan.among(tail) if step.severity == "major")
        for step in plan.among(working.mask & ~ledger.done):
            gone_by = step.bit & ledger.passed or (
                not step.is_anchor and not step.earlier & tail and not tail
            )
            if _key_was_in(progress, step) or (step.what == "in" and progress.key_is_right(step)):
                fates[step] = "done"
            elif step.optional:
                fates[step] = "optional"
            elif step.is_advised and not (step.is_anchor and step.prompt in ledger.deeds):
                holds_up = step.is_anchor and not step.bit & ledger.passed and step.later & plan.compulsory
                fates[step] = (
                    "optional" if not holds_up else "not-reached" if step.earlier & blocked else "awaited"
                )
            elif not gone_by and (halted or step.earlier & blocked or not step.seat):
                fates[step], halted = "not-reached", True
            elif progress.key_is_right(step):
                fates[step] = "done"
            elif not step.seat or _excused(progress, step) or (step.end in dead and step.verb in KEYED):
                fates[step] = "excused"
                halted = halted or (step in ledger.thwarted and not gone_by)
            elif gone_by or not essentials or (step.verb == "release" and step.after[0].bit & ledger.passed):
                fates[step] = "missed"
            elif step.data.loose and _has_more_to_come(progress, working, tail):
                fates[step] = "not-reached"
                continue
            elif step.verb == "release":
                fates[step] = "excused"
            else:
                fates[step], halted = "stopped", True
            if fates[step] == "missed" and skipped and not step.data.loose:
                # A whole table left out is one mistake, charged to its first step that counts.
                fates[step] = (
                    "missed" if step.is_vital or (step.is_anchor and step.seat not in charged) else "excused"
                )
                charged |= {step.seat} if step.is_anchor else set()
            if fates[step] == "missed" and step.act == "key in":
                dead.add(step.end)
            if fates[step] in ("stopped", "not-reached", "awaited") and step.bit & plan.required:
                blocked |= step.bit
    return fates


def cue(progress: Progress, step: Step) -> Deed | None:
    """The last thing done of those that lead up to a step."""
    done = step.earlier & progress.ledger.done
    before = (progress.ledger.deeds[each] for each in progress.plan.among(done & step.working.mask or done))
    return max(before, key=lambda deed: deed.order, default=None)
