"""Which steps are still to do, once slips have been allowed for."""

from collections import Counter

from assessments.scoring.detours.replanning import has_gone, in_play, is_stopped_short, sends
from assessments.scoring.detours.replanning import later as later_workings
from assessments.scoring.detours.suspension import ON_THE_INSTRUMENT
from assessments.scoring.safety.meanings import Meaning
from assessments.scoring.safety.record import Side
from assessments.scoring.steps import Step
from blockworks.railway.view_types import View

from . import putting_right
from .intent import act_of
from .mind import Mind

# A refusal that names no train of the day's cannot be put right, and is left after so many tries.
MOST_TRIES = 2
WORDS_AND_BEATS = ("bell", "say")
# These leave nothing changed, and so can be done again at the right time.
REPEATABLE = (*WORDS_AND_BEATS, "press", "check", "tell", "use")
# These prepare for a train, which an obstruction or a suspension has no use for.
SETTING = ("handle tgt", "handle tcf", "token withdraw", "signal lss off", "signal section off")


def _is_on_the_wire(step: Step) -> bool:
    return step.verb in WORDS_AND_BEATS or step.act in ("press bell", "press lamp")


class Outstanding:
    """`to_do` and `lapsed` are masks of steps. A lapsed step was left out, and is not gone back to."""

    def __init__(self, mind: Mind, seen: View) -> None:
        self.mind, self.plan, self.ledger = mind, mind.plan, mind.ledger
        plan, ledger = self.plan, self.ledger
        self.planted = {s for s in ledger.wrong if "planted" in ledger.deeds[s].event.data.get("args", {})}
        tries = Counter(slip.step for slip in ledger.slips) if ledger.wrong else Counter()
        hopeless = {
            s for s in ledger.wrong if s.what == "refuse" and (s.working.detour or tries[s] >= MOST_TRIES)
        }
        hopeless |= {
            s
            for s in ledger.wrong
            if s.working.detour and s.data.do in plan.conduct.asking and self._has_run(s.working.train)
        }
        on_paper = {
            end for post in mind.posts.values() if mind.record(post).suspended for end in (post.end, post.far)
        }
        hopeless |= {
            s for s in ledger.wrong if s.verb == "bell" and s.end in on_paper and s.bit & ledger.passed
        }
        wrong = plan.mask(
            s for s in ledger.wrong - self.planted - hopeless if s.verb in (*WORDS_AND_BEATS, "form")
        )
        self._free = self._shown_free(seen)
        premature = self._premature()
        stale = (post.stale.step for post in mind.posts.values() if post.stale and post.stale.step)
        handed = plan.among(ledger.done & plan.handings & ~plan.shelved)
        taken_back = (s for s in handed if s.seat == mind.seat and putting_right.is_taken_back(mind, s, seen))
        again = plan.mask([*ledger.again, *stale, *taken_back, *self._void_consent()])
        # Only these show how far the working has really got.
        self.solid = (
            (ledger.marks_progress | ledger.done & ~plan.anchors)
            & ~premature
            & ~plan.mask(s for s in plan.among(wrong) if s.verb == "bell")
        )
        self.to_do = plan.required & (~ledger.done | wrong | premature | again) & ~plan.given_up
        self.to_do &= ~self._never_to_come()
        self.to_do &= ~plan.mask(filter(self._is_past_doing, plan.among(self.to_do & ledger.passed)))
        self.to_do &= ~self._done_in_effect() & ~self._overtaken_by_failure()
        self.to_do &= ~self._without_a_token() & ~self._free
        self.lapsed = self._lapsed()
        self.to_do &= ~self._never_prompted()

    def _has_run(self, train: str) -> bool:
        return bool(train) and any(
            self.mind.record(post).last_in == train for post in self.mind.posts.values()
        )

    def _premature(self) -> int:
        """Steps done before their train had come, or before they were asked for, and the replies to them."""
        plan = self.plan
        early = plan.mask(
            step
            for step, jumped in self.ledger.early.items()
            if (
                (step.verb in REPEATABLE or step.data.refused)
                and jumped
                & (plan.cues if step.is_vital and step.verb == "say" else plan.milestones & ~self._free)
            )
            or (
                step.verb in WORDS_AND_BEATS
                and any(each.verb in WORDS_AND_BEATS for each in plan.among(jumped & step.causes))
            )
            or (step.verb == "form" and jumped & plan.grants)
        )
        replies = (step.reply for step in plan.among(early) if step.reply and step.reply in self.ledger.deeds)
        return early | plan.mask(replies)

    def _void_consent(self) -> list[Step]:
        """An asking and its answer, where a slip has since undone the consent and no detour has seen to that."""
        mind, plan, done, found = self.mind, self.plan, self.ledger.deeds, []
        meanings = plan.conduct.meanings
        consents = (*meanings.get(Meaning.ACCEPT, ()), *meanings.get(Meaning.PERMIT, ()))
        for post in mind.posts.values():
            record = mind.record(post)
            working = in_play(self.ledger, plan.section_of[post.end])
            if working is None or working.held_by or has_gone(self.ledger, working) or record.obstructing:
                continue
            detours = sum(each.mask for each in plan.on[plan.section_of[post.end]] if each.detour)
            if detours & plan.compulsory & ~self.ledger.done & ~self.ledger.passed:
                continue
            side: Side = "own" if working.sender == post.end else "far"
            if (
                record.stands(side)
                or side in record.has_leave
                or side in record.offers
                or (record.failure and not record.suspended)
            ):
                continue
            given = [
                s
                for s in working.steps.values()
                if s in done
                and (
                    s.act in consents or (s.prompt and s.prompt.act in meanings.get(Meaning.ASK_LEAVE, ()))
                    if s.verb == "say"
                    else s.prompt and s.prompt.data.do in plan.conduct.asking
                )
            ]
            found += [given[-1], given[-1].prompt] if given and given[-1].prompt else []
        return found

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

    def _shown_free(self, seen: View) -> int:
        """A time release that ran out for an earlier cancellation does not run again."""
        free = (end for end in self.mind.posts if seen["ends"][end].get("free"))
        steps = (s for end in free for s in self.ledger.near(end, "indication") if s.what == "free")
        return self.plan.mask(
            s for s in steps if s not in self.ledger.deeds and not self.ledger.open_before(s)
        )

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
        post = self.mind.posts.get(step.end) or self.mind.posts[":".join(reversed(step.end.split(":")))]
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

    def _is_vital_here(self, step: Step) -> bool:
        """A warning that this station has yet to give is given, however late, unless its own train has moved on."""
        is_to_give = (
            step.is_vital
            and step.seat == self.mind.seat
            and not step.prompt
            and step not in self.ledger.deeds
        )
        return is_to_give and not step.later & step.working.mask & self.ledger.done & self.plan.milestones

    def _has_moved_on(self, step: Step) -> bool:
        """Its own station has gone past it, or a train has, or the other station has more than once."""
        plan = self.plan
        if step.act == f"bell {plan.conduct.codes.call}" and not step.hold:
            # One beat out of its turn would only be taken for a call.
            return True
        later = step.later & self.solid & (plan.on_the_wire | plan.milestones)
        return bool(later & (plan.milestones | plan.at_end[step.end])) or later.bit_count() > 1

    def _lapsed(self) -> int:
        """Words and beats are not gone back to once the working has moved on, unless a step to come needs them."""
        plan, ledger = self.plan, self.ledger
        lapsed = plan.mask(
            step
            for step in plan.among(self.to_do & ledger.passed & ~plan.closings)
            if _is_on_the_wire(step)
            and step not in ledger.again
            and not self._is_vital_here(step)
            and self._has_moved_on(step)
        )
        # Line clear must be asked for and given while its train is still here, however far the rest has gone.
        lapsed &= ~plan.mask(
            s
            for s in plan.among(lapsed & (plan.gates | plan.grants))
            if sends(s.working) and not has_gone(ledger, s.working)
        )
        lapsed &= ~self._awaited_by_staff() if lapsed else 0
        wanted = self.to_do & ~lapsed & ~plan.shelved if lapsed else 0
        while wanted:
            needed = plan.mask(
                each
                for step in plan.among(wanted)
                for each in (*step.needs, *filter(None, [step.gate]), *(step.after if not step.seat else ()))
                if step.bit & (plan.gates | plan.grants)
                or each is step.gate
                or not each.later & ledger.done & plan.milestones
            )
            wanted = needed & lapsed
            lapsed &= ~needed
        # After five minutes of beats or three sayings with no answer, the other end's words and beats are no longer waited for.
        silent = (
            post.far for post in self.mind.posts.values() if post.has_given_up(self.mind.habits.repeats)
        )
        theirs = plan.among(self.to_do & sum(plan.at_end[end] for end in silent) & ~plan.gates)
        return lapsed | plan.mask(
            s for s in theirs if _is_on_the_wire(s) and s.prompt in ledger.deeds and not s.later & self.to_do
        )

    def _awaited_by_staff(self) -> int:
        """The steps without which the next cue will not come."""
        plan, ledger = self.plan, self.ledger
        cues = (
            s for s in plan.among(self.to_do & plan.milestones & ~plan.shelved) if s.verb == "cue" and s.what
        )
        awaited = {
            words
            for cue in cues
            if not ledger.open_before(cue)
            for each in self.mind.line.cues[cue.what].awaits
            for words in each.split("|")
        }
        steps = [s for s in plan.among(self.to_do & ledger.passed) if f"{s.end} {s.act}" in awaited]
        return plan.mask([*steps, *(s.prompt for s in steps if s.prompt)])

    def _never_prompted(self) -> int:
        """Words and beats that were to follow from others which have lapsed."""
        left_out = self.lapsed & ~self.ledger.done
        waiting = self.plan.among(self.to_do & ~self.lapsed & ~self.plan.closings) if left_out else ()
        return self.plan.mask(s for s in waiting if _is_on_the_wire(s) and self.plan.mask(s.needs) & left_out)
