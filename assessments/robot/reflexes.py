"""Replies that no table lists: to calls, to mistakes, to a refusal, and to silence."""

from dataclasses import replace

from assessments.scoring.calls import Signal
from assessments.scoring.detours.replanning import ENTERS, has_gone, in_play
from assessments.scoring.progress import SAME_CONVERSATION
from assessments.scoring.safety.last_words import BINDING
from assessments.scoring.safety.meanings import Meaning
from assessments.scoring.steps import Step
from blockworks.railway.view_types import View
from blockworks.railway.words import _, text

from .intent import Intent, act_at, act_of
from .mind import Mind, Post

# Two stations that each take the other's acknowledgement for a signal would ring it for ever.
MOST_ECHOES = 3
# Nor is a signal that has been answered once queried for ever.
MOST_QUERIES = 2
RETORTS = ("wrong", "challenge", "noted", "refuse", "disregard")


def _ring(post: Post, code: str, reason: str, step: Step | None = None, **args: str) -> Intent:
    return Intent(act_at(post.end, "bell", code, **args), step, text(reason), urgent=True)


def _say(post: Post, phrase: str, reason: str) -> Intent:
    return Intent(act_at(post.end, "say", phrase), None, text(reason), urgent=True)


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
        or (wire.has_failed and not last.is_call and not last.step)
    ):
        return None
    code, step = last.deed.what, last.step
    handle_failed = any(act.startswith("handle") for act in post.refused) and post.far_holding
    if last.deed is post.lifting and last.faulty:
        return _ring(post, code, _("Acknowledge the signal by repeating it."))
    if last.is_error or (last.faulty and code == codes.error):
        return _ring(post, code, _("Five beats: the last signal was given in error. Acknowledge with five."))
    if (
        last.faulty
        and "far" in mind.record(post).obstructing
        and code == codes.danger
        and not wire.has_failed
    ):
        return _ring(post, code, _("Six beats: Obstruction danger. Acknowledge with six."))
    answered = (
        _answered_before(mind, post, code) if last.faulty and post.queries[code] >= MOST_QUERIES else None
    )
    if answered:
        return _answer_again(answered)
    is_heard_as_call = last.is_call and code == codes.call
    if (last.faulty or handle_failed) and codes.error and not (wire.has_failed or is_heard_as_call):
        return _ring(
            post,
            codes.error,
            _("The other end's last signal was wrong or out of turn. Ring five beats: given in error."),
        )
    if last.is_call:
        call = wire.calls.nearest(post.far)
        reply = call.reply if call and not ledger.open_before(call) else None
        return _ring(post, code, _("Answer the call with one beat."), reply) if last is ringing else None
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
    return _ring(post, code, _("Acknowledge the signal by repeating it."), step and step.reply, **hold)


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
        _ring(post, code, reason)
        if last.deed.act in warnings and post.far_repeats > 1 and not last.deed.held
        else None
    )


def take_back_words(mind: Mind, post: Post) -> Intent | None:
    """Words that nothing called for bind both ends, until their speaker takes them back."""
    words = mind.judge.known[post.end].last_words.get("own")
    if not (words and "disregard" in mind.line.book.phrases and words.meant & BINDING):
        return None
    said, step = post.last_message, post.last_message and post.last_message.step
    # Ending a suspension that had no cause is always called for.
    if said is None or (Meaning.RESUMED in words.meant and words.before["failure"] == "declared"):
        return None
    is_early = (
        step
        and not step.working.detour
        and mind.ledger.early.get(step, 0) & mind.plan.proofs & ~mind.ledger.done
    )
    if step and step.act == said.act and not is_early:
        return None
    reason = _("Nothing called for what you have just said, and the other end will act on it. Take it back.")
    return _say(post, "disregard", reason)


def answer_telephone(mind: Mind, post: Post) -> Intent | None:
    told, conduct, ledger = post.told, mind.plan.conduct, mind.ledger
    said = next((deed for deed in reversed(post.said) if deed.what not in RETORTS), None)
    if told is None:
        return _follow_up(mind, post)
    recent = said and said.step and ledger.distance(said.step) <= SAME_CONVERSATION
    if (
        told.what in ("wrong", "challenge")
        and said
        and recent
        and not (said.what in conduct.gives and mind.is_busy(post))
    ):
        return _say(post, said.what, _("The other end doubts what you said. Check it and say it again."))
    again = (
        said
        and said.step
        and said.step.prompt
        and said.step.prompt.act == told.act
        and ledger.distance(said.step) <= (SAME_CONVERSATION if told.step is said.step.prompt else 1)
    )
    # A failure or an obstruction has its own words, which come first.
    record, reply = mind.record(post), told.step and told.step.reply
    untold = record.failure and not record.suspended
    if told.what in conduct.asks and (untold or (reply and reply.what == "refuse")):
        return None
    if told.what in conduct.asks and record.stands("far") and not (told.step or again or told.slips):
        return _say(
            post, "wrong", _("That train has line clear already. Say that the question is not right.")
        )
    if told.what in conduct.asks and (mind.is_busy(post) or not (told.step or again)):
        return _say(
            post,
            "refuse",
            _("The section is not free for the train that the other end has offered. Refuse line clear."),
        )
    if told is post.stale:
        return _say(
            post,
            "challenge",
            _("The other end has given the same private number as last time. Challenge it."),
        )
    if (
        told.slips
        or (told.step is not None and told.step.act != told.act)
        or (told.step is None and told.act in conduct.serious and not again)
    ):
        return _say(post, "wrong", _("What you have just heard is not right. Say so."))
    reply = told.step.reply if told.step else None
    if (
        reply
        and reply not in ledger.deeds
        and not reply.optional
        and reply.bit & ledger.passed
        and reply.verb == "say"
    ):
        return Intent(act_of(reply), reply, urgent=True)
    if (
        reply
        and reply in ledger.deeds
        and reply.verb == "say"
        and not again
        and told.step in mind.ledger.last_word
    ):
        return Intent(
            act_of(reply),
            None,
            text(_("The other end has repeated its message. Give your reply again.")),
            urgent=True,
        )
    if said and again:
        return _say(post, said.what, _("The other end has repeated its message. Give your reply again."))
    return None


def _follow_up(mind: Mind, post: Post) -> Intent | None:
    """After objecting to a read-back, give the figure again. After refusing, ring the refusal."""
    wire, last = mind.progress.wire(post.end), post.said[-1] if post.said else None
    if last is None or post.quiet_since != last.event.time:
        return None
    record = mind.record(post)
    # Six beats would also stop a train of his own for which he holds line clear.
    unsignalled = wire.codes.refuse and not (record.obstructing or record.failure or record.stands("own"))
    asked = last.situation.has(f"{post.far} offering-or-holds")
    if last.what == "refuse" and last.situation.has("busy") and asked and unsignalled:
        return _ring(
            post,
            wire.codes.refuse,
            _(
                "You have refused line clear on the telephone. Ring six beats, to refuse it on the instrument."
            ),
        )
    doubted = (s.prompt for s in mind.ledger.wrong if s.end == post.far and s.what.startswith("repeat"))
    prompt = next((s for s in doubted if s and mind.ledger.distance(s) <= 1), None)
    if last.what == "wrong" and prompt:
        return _say(post, prompt.what, _("The other end read your figure back wrongly. Give it again."))
    return None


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


def withdraw_suspension(mind: Mind, post: Post) -> Intent | None:
    """A suspension for which there was no cause is ended as soon as it has been made known in full."""
    record, plan = mind.record(post), mind.plan
    if record.failure != "declared" or record.inside or "resume" not in mind.line.book.phrases:
        return None
    suspending = [each for each in plan.on[plan.section_of[post.end]] if each.detour == "suspension"]
    if suspending and suspending[-1].mask & plan.compulsory & ~mind.ledger.done:
        return None
    # Stray words that were not taken back in time have opened no table. Those that a drill asks for are not stray.
    if not suspending and any(
        s.act in plan.conduct.suspends and s not in mind.ledger.early for s in mind.ledger.deeds
    ):
        return None
    # An instrument that a train has left set is for the signal staff, so trains stay on paper.
    left_set = record.last_in and record.shows != "closed" and not (record.held or record.given)
    if suspending and (left_set or record.stands("own") or record.stands("far")):
        return None
    return _say(post, "resume", _("Nothing has failed. Resume block working."))


def _is_left_to_a_table(mind: Mind, post: Post) -> bool:
    """Whether a table will lift his warning, or else it holds up no train."""
    plan, ledger, last = mind.plan, mind.ledger, mind.progress.wire(post.end).last
    to_do = plan.among(plan.required & ~ledger.done & ~ledger.passed & ~plan.shelved & plan.at_end[post.end])
    liftings = [s for s in to_do if s.act in plan.conduct.meanings["clear"] and not (s.hold or s.prompt)]
    is_unanswered = last and last.step and last.step.working.detour and not last.answer
    if any(is_unanswered or not ledger.open_before(step) for step in liftings if step.working.detour):
        return True
    if post.warned_idly:
        return False
    working = in_play(ledger, plan.section_of[post.end])
    return working is None or has_gone(ledger, working) or any(not step.working.detour for step in liftings)


def lift_needless_warning(mind: Mind, post: Post) -> Intent | None:
    """An obstruction that he gave out without cause, and that no table sees to, holds every train until he lifts it."""
    record, last = mind.record(post), mind.progress.wire(post.end).last
    if "own" not in record.obstructing or record.inside or record.blocked or record.fouled:
        return None
    # A line clear that it has overtaken is cancelled first.
    if (
        (last and last.is_error)
        or _is_left_to_a_table(mind, post)
        or mind.progress.detours.is_cancelling(post.end)
    ):
        return None
    code = mind.plan.conduct.meanings["clear"][0].split()[1]
    lifting = _ring(post, code, _("Nothing is obstructed. Ring Obstruction removed."))
    # The other end may yet query the signal, which would settle it.
    return replace(lifting, at=post.quiet_since + mind.habits.hold_again)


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
