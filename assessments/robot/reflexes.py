"""Replies that no table lists: making safe, and answering calls, mistakes and repeats on the bell."""

from dataclasses import replace

from assessments.scoring.detours.replanning import ENTERS
from assessments.scoring.steps import Step
from blockworks.railway.view_types import View
from blockworks.railway.words import _, text

from .intent import Intent, act_at, act_of, ring_now
from .mind import Mind
from .post import Post

# Two stations that each take the other's acknowledgement for a signal would ring it for ever.
MOST_ECHOES = 3
# Nor is a signal that has been answered once queried for ever.
MOST_QUERIES = 2


def make_safe(mind: Mind, post: Post, seen: View) -> Intent | None:
    """Take away whatever would let a waiting train go, once nothing authorises that."""
    record, shown = mind.record(post), seen["ends"][post.end]
    train = record.next_train
    if (
        not train
        or train in record.ordered
        or not (record.leaving or record.obstructing)
        or not mind.judge.must_hold(post.end)
    ):
        return None
    acts = [
        *[("paper", "cancel")] * (train in record.papers),
        *[("signal", f"{shown['signals'][0]} on")] * (shown["lss"]["lever"] == "off"),
        *[("token", "take")] * (record.token_with == train),
        *[("lock-key", "shunt take")] * (shown["locks"].get("shunt") == "given"),
    ]
    if not acts:
        return None
    act = act_at(post.end, *acts[0])
    steps = (
        s for s in mind.ledger.near(post.end, act.verb) if s.what == act.what and s not in mind.ledger.deeds
    )
    step = next((each for each in steps if not mind.ledger.open_before(each)), None)
    # Whatever else he hears in the meantime does not slow him.
    by = (mind.now if record.alerted_at is None else record.alerted_at) + mind.habits.reading
    return Intent(act, step, text(_("The train may not go now. Hold it at once.")), urgent=True, by=by)


def let_go(mind: Mind, post: Post) -> Intent | None:
    if post.holding is None:
        return None
    held, last = post.holding.step, mind.progress.wire(post.end).last
    if last and last.deed is post.holding and last.faulty:
        reason = _("That was not the signal that was due. Let the plunger go.")
        return Intent(act_at(post.end, "release"), None, text(reason), urgent=True)
    step = next((s for s in mind.plan.at[post.end, "release"] if held and held in s.needs), None)
    rung_back = post.unanswered == 0
    # A press that frees nothing is let go at once.
    idle = held is None and post.holding.verb == "press"
    if held:
        freed = (
            s
            for s in held.working.steps.values()
            if held in s.needs and s.verb in ("handle", "press", "indication", "token")
        )
        idle = all(each in mind.ledger.deeds or (each.end == post.end and each.seat) for each in freed)
    patience = mind.habits.long_hold if post.holds_running > 1 and len(mind.posts) == 1 else mind.habits.hold
    at = 0.0 if post.jerked or rung_back or idle else post.holding.event.time + patience
    return Intent(
        act_at(post.end, "release"),
        step,
        text(_("End your prolonged beat: let the plunger or the buttons go.")),
        at,
        urgent=True,
    )


def paced(mind: Mind, intent: Intent) -> Intent | None:
    """A code is not rung back and forth without end, nor repeated at once, nor for ever."""
    act, post = intent.act, mind.posts[intent.act.end]
    last, is_held = post.last_bell, "hold" in act.args
    if last is None or (act.verb, act.what) != ("bell", last.what):
        return intent
    if act.what == "1":
        ringing = mind.progress.wire(post.end).calls.ringing
        is_unanswered = ringing and ringing.deed.end == post.end and not is_held
        return (
            replace(intent, at=max(intent.at, post.quiet_since + mind.habits.repeat))
            if is_unanswered
            else intent
        )
    if last.end != post.end:
        return None if post.echoes >= MOST_ECHOES and not is_held else intent
    if post.unanswered > mind.habits.repeats:
        return None
    is_repeat = post.unanswered > 2 and not is_held
    return replace(intent, at=max(intent.at, post.quiet_since + mind.habits.repeat)) if is_repeat else intent


def answer_bell(mind: Mind, post: Post) -> Intent | None:
    wire, ledger = mind.progress.wire(post.end), mind.ledger
    last, ringing, codes = wire.last, wire.calls.ringing, wire.codes
    if (
        last is None
        or last.deed.end != post.far
        or last.answer
        or (
            wire.has_failed
            and not (
                last.is_call
                or last.step
                or last.deed is post.lifting
                or (last.is_error and not mind.record(post).suspended)
            )
        )
    ):
        return None
    code, step = last.deed.what, last.step
    handle_failed = any(act.startswith("handle") for act in post.refused) and post.far_holding
    if last.deed is post.lifting and last.faulty:
        return ring_now(post.end, code, _("Acknowledge the signal by repeating it."))
    if last.is_error or (last.faulty and code == codes.error):
        return ring_now(
            post.end, code, _("Five beats: the last signal was given in error. Acknowledge with five.")
        )
    if (
        last.faulty
        and "far" in mind.record(post).obstructing
        and code == codes.danger
        and not wire.has_failed
    ):
        return ring_now(post.end, code, _("Six beats: Obstruction danger. Acknowledge with six."))
    answered = (
        _answered_before(mind, post, code) if last.faulty and post.queries[code] >= MOST_QUERIES else None
    )
    if answered:
        return _answer_again(answered)
    is_heard_as_call = last.is_call and code == codes.call
    if (last.faulty or handle_failed) and codes.error and not (wire.has_failed or is_heard_as_call):
        return ring_now(
            post.end,
            codes.error,
            _("The other end's last signal was wrong or out of turn. Ring five beats: given in error."),
        )
    if last.is_call:
        call = wire.calls.nearest(post.far)
        reply = call.reply if call and not ledger.open_before(call) else None
        return (
            ring_now(post.end, code, _("Answer the call with one beat."), reply) if last is ringing else None
        )
    if step and any(
        each.end == post.end and step in each.needs and each.verb == "handle" and each not in ledger.deeds
        for each in step.working.steps.values()
    ):
        return None
    if step and (step.data.unacknowledged or (last.deed.held and not step.reply)):
        return None
    if last.faulty or (step and step.reply and not step.reply.optional and not ledger.is_right(step.reply)):
        return None
    hold = dict(act_of(step.reply).args) if step and step.reply else {}
    return ring_now(post.end, code, _("Acknowledge the signal by repeating it."), step and step.reply, **hold)


def _answered_before(mind: Mind, post: Post, code: str) -> Step | None:
    """His latest answer to that code, in a working whose train has not gone since."""
    ledger = mind.ledger
    replies = (
        s for s in ledger.near(post.end, "bell") if s.prompt and s.prompt.rings(code) and s in ledger.deeds
    )
    moved = ledger.done & mind.plan.milestones
    still = (s for s in replies if not any(each.act == ENTERS for each in mind.plan.among(s.later & moved)))
    return max(still, key=lambda step: ledger.deeds[step].order, default=None)


def _answer_again(step: Step) -> Intent:
    reason = text(_("The other end has sent its signal again. Answer it again."))
    return Intent(act_of(step), None, reason, urgent=True)


def answer_at_last(mind: Mind, post: Post) -> Intent | None:
    """A signal that the other end keeps sending gets its answer, whatever else was to come first."""
    last, ledger = mind.progress.wire(post.end).last, mind.ledger
    if last is None or last.answer or last.deed.end != post.far or not post.far_repeats:
        return None
    step, code = last.step, last.deed.what
    if last.faulty and (answered := _answered_before(mind, post, code)):
        return _answer_again(answered)
    reason = _("The other end is still waiting. Acknowledge its signal by repeating it.")
    if step and step.reply and not last.faulty:
        turned = (s for s in step.reply.after if s.verb == "handle" and s not in ledger.deeds)
        return None if any(turned) else Intent(act_of(step.reply), step.reply, text(reason), urgent=True)
    warnings = (*mind.plan.conduct.meanings.get("warn", ()), *mind.plan.conduct.meanings["obstruct"])
    return (
        ring_now(post.end, code, reason)
        if last.deed.act in warnings and post.far_repeats > 1 and not last.deed.held
        else None
    )
