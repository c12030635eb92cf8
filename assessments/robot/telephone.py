"""Replies that no table lists, on the telephone."""

from assessments.scoring.deeds import Deed
from assessments.scoring.progress import SAME_CONVERSATION
from blockworks.railway.words import _, text

from .intent import Intent, act_of, ring_now, say_now
from .mind import Mind
from .post import Post

RETORTS = ("wrong", "challenge", "noted", "refuse", "disregard")
REPEATED = _("The other end has repeated its message. Give your reply again.")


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
        return say_now(
            post.end, said.what, _("The other end doubts what you said. Check it and say it again.")
        )
    again = (
        said
        and said.step
        and said.step.prompt
        and said.step.prompt.act == told.act
        and ledger.distance(said.step) <= (SAME_CONVERSATION if told.step is said.step.prompt else 1)
    )
    # A failure or an obstruction has its own words, which come first.
    record, reply = mind.record(post), told.step and told.step.reply
    # Words that are true, and only uncalled for, are not objected to for ever.
    has_objected = [deed.what for deed in post.said[-2:]] == ["wrong", "wrong"]
    untold = record.failure and not record.suspended
    if told.what in conduct.asks and (untold or (reply and reply.what == "refuse")):
        return None
    if told.what in conduct.asks and record.stands("far") and not (told.step or again or told.slips):
        return say_now(
            post.end, "wrong", _("That train has line clear already. Say that the question is not right.")
        )
    if told.what in conduct.asks and (mind.is_busy(post) or not (told.step or again)):
        return say_now(
            post.end,
            "refuse",
            _("The section is not free for the train that the other end has offered. Refuse line clear."),
        )
    if told is post.stale:
        return say_now(
            post.end,
            "challenge",
            _("The other end has given the same private number as last time. Challenge it."),
        )
    if (
        told.slips
        or (told.step is not None and told.step.act != told.act)
        or (told.step is None and told.act in conduct.serious and not again and not has_objected)
    ):
        return say_now(post.end, "wrong", _("What you have just heard is not right. Say so."))
    return say_now(post.end, said.what, REPEATED) if said and again else _reply_out_of_turn(mind, told)


def _reply_out_of_turn(mind: Mind, told: Deed) -> Intent | None:
    """A message has its reply, even if the working has gone past that, or it has been given once already."""
    ledger, reply = mind.ledger, told.step.reply if told.step else None
    if reply is None or reply.verb != "say":
        return None
    if reply in ledger.deeds:
        return (
            Intent(act_of(reply), None, text(REPEATED), urgent=True)
            if told.step in ledger.last_word
            else None
        )
    return (
        Intent(act_of(reply), reply, urgent=True)
        if reply.bit & ledger.passed and not reply.optional
        else None
    )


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
        return ring_now(
            post.end,
            wire.codes.refuse,
            _(
                "You have refused line clear on the telephone. Ring six beats, to refuse it on the instrument."
            ),
        )
    doubted = (s.prompt for s in mind.ledger.wrong if s.end == post.far and s.what.startswith("repeat"))
    prompt = next((s for s in doubted if s and mind.ledger.distance(s) <= 1), None)
    if last.what == "wrong" and prompt:
        return say_now(
            post.end, prompt.what, _("The other end read your figure back wrongly. Give it again.")
        )
    return None
