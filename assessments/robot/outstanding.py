"""Which steps are still to do, once slips have been allowed for."""

from collections import Counter

from assessments.scoring.detours.replanning import has_gone, in_play, sends
from assessments.scoring.safety.meanings import Meaning
from assessments.scoring.safety.record import Side
from assessments.scoring.steps import Step
from blockworks.railway.view_types import View

from . import putting_right
from .mind import Mind
from .still_wanted import StillWanted

# A refusal that names no train of the day's cannot be put right, and is left after so many tries.
MOST_TRIES = 2
WORDS_AND_BEATS = ("bell", "say")
# These leave nothing changed, and so can be done again at the right time.
REPEATABLE = (*WORDS_AND_BEATS, "press", "check", "tell", "use")


def _is_on_the_wire(step: Step) -> bool:
    return step.verb in WORDS_AND_BEATS or step.act in ("press bell", "press lamp")


class Outstanding:
    """`to_do` and `lapsed` are masks of steps. A lapsed step was left out, and is not gone back to."""

    def __init__(self, mind: Mind, seen: View) -> None:
        self.mind, self.plan, self.ledger = mind, mind.plan, mind.ledger
        plan, ledger = self.plan, self.ledger
        self.planted = {s for s in ledger.wrong if "planted" in ledger.deeds[s].event.data.get("args", {})}
        wrong = plan.mask(
            s for s in ledger.wrong - self.planted - self._hopeless() if s.verb in (*WORDS_AND_BEATS, "form")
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
        undone = plan.required & (~ledger.done | wrong | premature | again) & ~plan.given_up
        self.to_do = StillWanted(mind, undone, self.solid).to_do & ~self._free
        self.lapsed = self._lapsed()
        self.to_do &= ~self._never_prompted()

    def _hopeless(self) -> set[Step]:
        """Wrong steps that doing again would not put right."""
        mind, plan, ledger = self.mind, self.plan, self.ledger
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
        return hopeless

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

    def _shown_free(self, seen: View) -> int:
        """A time release that ran out for an earlier cancellation does not run again."""
        free = (end for end in self.mind.posts if seen["ends"][end].get("free"))
        steps = (s for end in free for s in self.ledger.near(end, "indication") if s.what == "free")
        return self.plan.mask(
            s for s in steps if s not in self.ledger.deeds and not self.ledger.open_before(s)
        )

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
