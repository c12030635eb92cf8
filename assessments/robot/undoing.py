"""Ending what a station has begun without cause: a message, a suspension or a warning."""

from dataclasses import replace

from assessments.scoring.detours.replanning import has_gone, in_play
from assessments.scoring.safety.last_words import BINDING
from assessments.scoring.safety.meanings import Meaning
from blockworks.railway.words import _

from .intent import Intent, ring_now, say_now
from .mind import Mind
from .post import Post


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
    return say_now(post.end, "disregard", reason)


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
    return say_now(post.end, "resume", _("Nothing has failed. Resume block working."))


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
    lifting = ring_now(post.end, code, _("Nothing is obstructed. Ring Obstruction removed."))
    # The other end may yet query the signal, which would settle it.
    return replace(lifting, at=post.quiet_since + mind.habits.hold_again)
