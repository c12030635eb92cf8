"""What a station does while the other end leaves it unanswered."""

from assessments.scoring.calls import Signal
from assessments.scoring.steps import Step
from blockworks.railway.words import _, text

from .intent import Intent, act_at, act_of
from .mind import Mind
from .post import Post


def _awaited(mind: Mind, post: Post) -> Step | None:
    """His own signal or words, the latest, to which the other end has yet to respond."""
    ledger, plan = mind.ledger, mind.plan
    wanting = plan.required & (~ledger.done | plan.mask(ledger.wrong | ledger.again)) & ~mind.plan.shelved
    for step in plan.among(wanting & plan.at_end[post.far]):
        if step.verb not in ("handle", "token") and step.later & ledger.done & plan.on_the_wire:
            continue
        cues = [
            each
            for each in step.needs
            if each.end == post.end and (each.hold or each is step.prompt) and each.is_anchor
        ]
        if cues and ledger.is_right(cues[-1]):
            return cues[-1]
        if ledger.open_before(step) and not any(
            each.detour for each in ledger.window.workings[plan.section_of[post.end]]
        ):
            break
    return None


def awaits_answer(mind: Mind, post: Post) -> bool:
    """Whether the other end owes the answer to his last signal or question, and he has not given it up."""
    wire, said = mind.progress.wire(post.end), post.said[-1].step if post.said else None
    if not 0 < post.unanswered <= mind.habits.repeats:
        return False
    last = wire.last
    rung = last and last.deed.end == post.end and not (last.answer or last.faulty or wire.has_failed)
    asked = (
        said and said.reply and said.reply.bit & mind.plan.required & ~mind.ledger.done & ~mind.plan.shelved
    )
    wants_reply = last and (
        last is wire.calls.ringing or (last.step and last.step.reply and not last.step.reply.optional)
    )
    return bool((rung and wants_reply) or (asked and post.unanswered <= 2))


def _freed_nothing(mind: Mind, signal: Signal) -> bool:
    """Whether a prolonged beat was let go with the other end's handle unturned, and nothing has been said since."""
    step, ledger, plan = signal.step, mind.ledger, mind.plan
    if (
        not step
        or not signal.deed.held
        or signal.answer
        or signal.faulty
        or mind.progress.wire(step.end).has_failed
    ):
        return False
    freed = (s for s in step.working.steps.values() if step in s.needs and s.verb == "handle")
    return any(each not in ledger.deeds for each in freed) and not step.later & ledger.done & plan.on_the_wire


def ask_again(mind: Mind, post: Post) -> Intent | None:
    """Repeat what has had no answer, for five minutes at most."""
    last = mind.progress.wire(post.end).last
    if post.unanswered > mind.habits.repeats:
        return None
    reason = text(_("Your last signal or message has had no answer. Send it again."))
    if step := _awaited(mind, post):
        if step.verb == "say" and post.unanswered > 2:
            return None
        queried = (last and last.queried) or (step.reply in mind.ledger.wrong and last and last.answer)
        answered = step.prompt or (step.reply and mind.ledger.is_right(step.reply))
        habits = mind.habits
        wait = (
            habits.say_again
            if step.verb == "say"
            else habits.hold_again
            if answered or queried
            else habits.repeat
        )
        return Intent(act_of(step), step, reason, post.quiet_since + wait)
    if last and last.step and last.deed.end == post.end and _freed_nothing(mind, last):
        return Intent(act_of(last.step), last.step, reason, post.quiet_since + mind.habits.say_again)
    if (
        last
        and last.deed.end == post.end
        and not last.answer
        and not last.step
        and not last.is_call
        and not last.faulty
    ):
        return Intent(
            act_at(post.end, "bell", last.deed.what), None, reason, post.quiet_since + mind.habits.repeat
        )
    return None
