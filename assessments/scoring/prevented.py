"""Steps that were left out only because of what the other end did, or failed to do."""

from collections.abc import Iterator, Mapping

from .history import SPOKEN_OR_RUNG, History
from .ledger import LONG_WAIT, Ledger
from .steps import Step

# Seconds that a caller must leave for the answer. The figure is our own.
TO_LIFT_A_HAND = 1.9


def gone_past(ledger: Ledger, step: Step) -> list[Step]:
    """The later steps that were done, in the order that they were."""
    later = ledger.plan.among(step.later & ledger.done & ledger.plan.anchors)
    return sorted(later, key=lambda each: ledger.deeds[each].order)


def _went_on(ledger: Ledger, step: Step, seat: str) -> bool:
    return any(each.seat == seat and each.working is step.working for each in gone_past(ledger, step))


def _was_still_waiting(ledger: Ledger, step: Step) -> bool:
    """The seat went no further, since a train or the other end's part that comes first had not come in time."""
    plan, past = ledger.plan, gone_past(ledger, step)
    if step.is_vital and step.verb != "say":
        return False
    moved = next((ledger.deeds[each].order for each in past if not each.seat), None)
    theirs = [
        each
        for each in plan.among(step.earlier & step.working.mask & plan.compulsory)
        if each.seat != step.seat and plan.shows(each, step.seat)
        if not ledger.is_right(each) or (each.seat and moved and ledger.deeds[each].order > moved)
    ]
    awaited = (each for each in theirs if not each.seat or each.prompt in ledger.deeds or each in step.after)
    return any(not _went_on(ledger, each, step.seat) for each in awaited)


def _answers_a_slip(history: History, step: Step) -> bool:
    """What came before its time, or was followed at once by a slip, need not be answered. A danger signal must."""
    ledger, prompt = history.ledger, step.prompt
    if not prompt or prompt not in ledger.deeds or (prompt.is_vital and prompt.verb == "bell"):
        return False
    asked = ledger.deeds[prompt]
    following = next((each for each in history.after(asked) if each.verb in SPOKEN_OR_RUNG), None)
    if not prompt.purposes:
        jumped = ledger.early.get(prompt, 0)
        return bool(jumped & prompt.causes or (jumped and not _went_on(ledger, step, step.seat)))
    if not following or following.end != asked.end or following.time - asked.time >= LONG_WAIT["minor"]:
        return history.is_irregular(asked)
    if following.time - asked.time < TO_LIFT_A_HAND:
        return True
    elsewhere = following.step is not None and following.step.working is not step.working
    return elsewhere or history.is_irregular(asked) or history.is_irregular(following)


def _was_asked_too_late(ledger: Ledger, step: Step) -> bool:
    """Its question came only after this seat had got past the answer. Line clear must still be given."""
    if (
        not step.prompt
        or step.prompt not in ledger.deeds
        or step.bit & (ledger.plan.gates | ledger.plan.grants)
    ):
        return False
    own = (each for each in gone_past(ledger, step) if each.seat == step.seat and each.verb in SPOKEN_OR_RUNG)
    return not step.prompt.is_vital and any(
        ledger.deeds[each].order < ledger.deeds[step.prompt].order for each in own
    )


def _was_taken_for_another(history: History, step: Step) -> bool:
    """The answer, or a refusal, was given. The other end's slip had made it look like another table's step."""
    asked = history.tries.get(step.prompt, ()) if step.prompt and not step.is_attention else ()
    replies = (next((each for each in history.after(deed) if each.verb != "key"), None) for deed in asked)
    return any(
        each.step and each.step.working is not step.working and not each.slips
        for each in replies
        if each and each.end == step.end and each.act in (step.act, "say refuse")
    )


def _needed_no_call(history: History, step: Step) -> bool:
    """Attention was had already, or the signal was only rung back."""
    done = [history.ledger.deeds[each] for each in step.purposes if each in history.ledger.deeds]
    first = min(done, key=lambda deed: deed.order, default=None)
    if first is None:
        return False
    own = (each for each in history.before(first) if each.end == step.end and each.verb in SPOKEN_OR_RUNG)
    last = next((each.step for each in own if each.step and not history.is_echo(each)), None)
    # The other end's jumping ahead can make a call look like a later one.
    was_made = last is not None and last.is_attention and bool(last.bit & step.later)
    return was_made or history.is_echo(first) or history.had_attention(first)


def _was_given_up(ledger: Ledger, step: Step) -> bool:
    """Its table was given up, and only the other end had gone past it."""
    past = [each for each in gone_past(ledger, step) if each.working is step.working]
    return step.working.is_cut and bool(past) and all(each.seat not in ("", step.seat) for each in past)


def _was_never_called(ledger: Ledger, step: Step) -> bool:
    """Going to the instrument, and naming one's station, wait for the other end's call."""
    if step.act not in ("key in", "say station"):
        return False
    cues = (*step.needs, *step.after)
    return any(each.purposes and each.seat != step.seat and each not in ledger.deeds for each in cues)


def _was_answered_before(history: History, step: Step) -> bool:
    """It was done at the other end's first try, and the work had gone on by the time that was put right."""
    ledger = history.ledger
    first = ledger.first_replies.get(step)
    if first is None or step.prompt not in ledger.deeds or not step.prompt or not step.rings(first.what):
        return False
    put_right = ledger.deeds[step.prompt]
    return any(first.order < ledger.deeds[each].order < put_right.order for each in gone_past(ledger, step))


def _called_in_vain(history: History, step: Step) -> bool:
    """The seat called and had no answer, until the train or the other end had moved on."""
    ledger, plan = history.ledger, history.ledger.plan
    past = gone_past(ledger, step)
    if not step.call or step.call.end != step.end or not past or past[0].seat == step.seat:
        return False
    before = (ledger.deeds[each].time for each in plan.among(step.earlier & ledger.done & plan.anchors))
    ready = max(before, default=0.0)
    beats = [each for each in history.on(step.end) if each.act == step.call.act and each.time >= ready]
    called = beats[0].time if beats and beats[0].end == step.end else None
    if called is None or called > ledger.deeds[past[0]].time:
        return False
    answered = next((each.time for each in beats if each.end != step.end and each.time > called), None)
    if answered is None or step.is_vital:
        return answered is None
    return min(answered, ledger.deeds[past[0]].time) - called >= LONG_WAIT["minor"]


def _key_was_out(history: History, step: Step) -> bool:
    """A key that must be out while something happens was never wanted in, because the other end did not call."""
    ledger = history.ledger
    during = ledger.deeds.get(step.working.steps.get(step.data.during, step))
    if step.act != "key out" or during is None:
        return False
    put_in = [each for each in step.working.steps.values() if (each.end, each.act) == (step.end, "key in")]
    moves = (each for each in history.before(during) if (each.end, each.verb) == (step.end, "key"))
    return bool(put_in) and next(moves, None) is None


def prevented(history: History, fates: Mapping[Step, str]) -> Iterator[Step]:
    for step, fate in fates.items():
        if fate == "missed" and (
            _was_still_waiting(history.ledger, step)
            or _answers_a_slip(history, step)
            or _was_given_up(history.ledger, step)
            or _was_taken_for_another(history, step)
            or _needed_no_call(history, step)
            or _was_asked_too_late(history.ledger, step)
            or _was_never_called(history.ledger, step)
            or _was_answered_before(history, step)
            or _called_in_vain(history, step)
            or _key_was_out(history, step)
        ):
            yield step
