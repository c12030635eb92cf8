"""Takes out of the steps not yet done those that events have left with no purpose."""

from assessments.scoring.detours.replanning import has_gone, is_stopped_short
from assessments.scoring.detours.replanning import later as later_workings
from assessments.scoring.detours.section import far
from assessments.scoring.detours.suspension import ON_THE_INSTRUMENT
from assessments.scoring.safety.meanings import Meaning
from assessments.scoring.steps import Step

from .intent import act_of
from .mind import Mind

# After so many refusals, a signal or a token is no longer tried for.
MOST_TRIES = 2
# These prepare for a train, which an obstruction or a suspension has no use for.
SETTING = ("handle tgt", "handle tcf", "token withdraw", "signal lss off", "signal section off")


class StillWanted:
    """`undone`, `solid` and `to_do` are masks of steps. The solid ones show how far the working has really got."""

    def __init__(self, mind: Mind, undone: int, solid: int) -> None:
        self.mind, self.plan, self.ledger = mind, mind.plan, mind.ledger
        self.to_do, self.solid = undone, solid
        self.to_do &= ~self._never_to_come()
        self.to_do &= ~self.plan.mask(
            filter(self._is_past_doing, self.plan.among(self.to_do & self.ledger.passed))
        )
        self.to_do &= ~self._done_in_effect() & ~self._overtaken_by_failure()
        self.to_do &= ~self._without_a_token()

    def _never_to_come(self) -> int:
        """What a train has got past without doing, such as missing its token, and the steps that were to follow from it."""
        plan, ledger = self.plan, self.ledger
        moved = ledger.done & plan.milestones
        skipped = [
            step
            for step in plan.among(self.to_do & plan.milestones & ledger.passed)
            if step.verb == "movement"
            and any(each.verb == "movement" for each in plan.among(step.later & step.working.mask & moved))
        ]
        return plan.mask(
            each
            for step in skipped
            for each in step.working.steps.values()
            if each is step or each.causes & step.bit
        )

    def _overtaken_by_failure(self) -> int:
        """What was under way on the instrument is not gone on with once it has been seen to fail."""
        plan, found = self.plan, 0
        for post in (each for each in self.mind.posts.values() if self.mind.record(each).failure):
            failed = plan.conduct.meanings[Meaning.FAILED]
            ends = (post.end, post.far) if self.mind.record(post).suspended else (post.end,)
            spoken = (s for end in ends for s in plan.at[end, "say"] if s.is_vital and s.act in failed)
            is_seen = self.mind.record(post).failure == "seen"
            telling = (s for s in spoken if s in self.ledger.deeds or (is_seen and s.end == post.end))
            if step := next(telling, None):
                before = plan.on[plan.section_of[post.end]]
                found |= sum(
                    each.mask
                    for each in before
                    if each.index < step.working.index and (each.detour or each.follows)
                )
                left = plan.among(step.earlier & self.ledger.passed & self.to_do & ~step.working.mask)
                found |= plan.mask(
                    s for s in left if s.verb in (*ON_THE_INSTRUMENT, "say") and s.what != "arrived"
                )
        return found

    def _without_a_token(self) -> int:
        """Steps with a token that has gone elsewhere, and cannot be had back."""
        gone = [post.end for post in self.mind.posts.values() if post.token_missing >= MOST_TRIES]
        steps = (
            s
            for end in gone
            for s in self.ledger.near(end, "token")
            if s.what in ("keep", "check", "surrender")
        )
        return self.plan.mask(steps)

    def _is_past_doing(self, step: Step) -> bool:
        """A signal or an authority for a train that has gone, or a token that went into the instrument unread."""
        later = step.later & step.working.mask & self.solid
        post = self.mind.posts.get(step.end) or self.mind.posts[far(step.end)]
        record = self.mind.record(post)
        if (
            step.end == post.end
            and step.verb == "signal"
            and post.refusals[step.act] >= MOST_TRIES
            and step.act in post.refused
        ):
            return True
        freed = [
            each
            for each in step.working.steps.values()
            if step in each.needs and each.verb in ("handle", "token")
        ]
        if step.hold and step.act == "bell 1" and freed and all(each in self.ledger.deeds for each in freed):
            return True
        if step.working.detour and step.verb == "signal" and record.stands("own") and not record.obstructing:
            # Line clear has been taken afresh, so the signal is no longer to be held at ON.
            return True
        is_called_off = record.obstructing or record.suspended or is_stopped_short(step.working)
        is_for_the_train = step.act in SETTING or (
            (record.obstructing or record.suspended)
            and is_stopped_short(step.working)
            and not has_gone(self.ledger, step.working)
        )
        if is_called_off and is_for_the_train and step.later & ~step.working.mask & self.solid:
            return True
        # A later train has run, so nothing that was left undone for this one matters on the wire.
        if step.verb in (*ON_THE_INSTRUMENT, "say") and any(
            has_gone(self.ledger, each) for each in later_workings(self.ledger, step.working)
        ):
            return True
        if step.verb == "signal":
            return (
                bool(later & self.plan.milestones & ~self.plan.cues)
                and step.what.endswith(" off")
                and not step.data.refused
            )
        if step.verb in ("paper", "train") or step.bit & self.plan.handings:
            return step.what != "cancel" and any(each.verb == "movement" for each in self.plan.among(later))
        return step.act in ("token check", "token take") and any(
            each.act == "token insert" for each in self.plan.among(later)
        )

    def _done_in_effect(self) -> int:
        """A single beat that was taken for a call, a handle that stands right, and the lifting of what is gone."""
        mind, plan, found = self.mind, self.plan, []
        for post in mind.posts.values():
            spare = {call.deed.end for call in mind.progress.wire(post.end).calls.spare if call.answer}
            for step in (s for end in spare for s in self.ledger.near(end, "bell")):
                if step.what == plan.conduct.codes.call and not (step.hold or step.purposes or step.prompt):
                    is_due = not step.earlier & self.to_do & ~self.ledger.passed
                    found += [step, step.reply or step] * is_due
            record = mind.record(post)
            for end, shows in ((post.end, record.shows), (post.far, record.far_shows)):
                showing = (*self.ledger.near(end, "handle"), *self.ledger.near(end, "indication"))
                turned = (s for s in showing if s.what == shows and not s.data.refused)
                found += [
                    s
                    for s in turned
                    if s.needs and not plan.mask(s.needs) & ~self.solid and s.bit & self.to_do
                ]
            section = plan.at_end[post.end] | plan.at_end[post.far]
            for step in (s for s in plan.among(self.to_do & section) if s.verb == "bell" and not s.prompt):
                # One signal lifts every warning, whichever table it was taken for.
                is_heard = post.lifting and step.end == post.far and not step.working.train
                if not (step.working.detour and step.is_advised) and not (
                    is_heard and not self.ledger.open_before(step)
                ):
                    continue
                side = "own" if step.end == post.end else "far"
                if side not in mind.record(post).obstructing and self._lifts(step):
                    found += [step, step.reply or step]
        return plan.mask(found)

    def _lifts(self, step: Step) -> bool:
        return step.act in self.plan.conduct.meanings[Meaning.CLEAR] and not act_of(step).args
