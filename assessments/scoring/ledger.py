"""Which deed stands for which step, and what was left over."""

from collections import Counter
from dataclasses import dataclass

from blockworks.railway.notices import ON_THE_WIRE

from .deeds import Deed
from .plan import Plan
from .steps import Step, Working
from .window import Window

# A deed cannot open a later working while more of the earlier ones than this is still to do.
MOST_LEFT_BEHIND = 3
# Seconds after which a station may go on without the other end's step of that weight. The figures are our own.
LONG_WAIT = {"minor": 25, "major": 110}


@dataclass(frozen=True, slots=True)
class Slip:
    """A deed that stands for no step. `kind` is corrected, early, undone, locked, hasty, echoed, forbidden or extra."""

    kind: str
    deed: Deed
    step: Step | None
    # It was the wrong code or figure as well as too soon.
    also_wrong: bool = False


class Ledger:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.deeds: dict[Step, Deed] = {}
        self.wrong: set[Step] = set()
        # Steps done with some of those before them still open, and which those were.
        self.early: dict[Step, int] = {}
        # Steps that were done and then undone, such as a signal put back too soon.
        self.again: set[Step] = set()
        # Steps tried at the right moment, which a lock in the partner's hands refused.
        self.thwarted: dict[Step, Deed] = {}
        # The latest words for a step that was said more than once.
        self.last_word: dict[Step, Deed] = {}
        # The latest sending of a signal that had gone unanswered.
        self.repeated: dict[Step, Deed] = {}
        # Answers to signals whose table stopped short of the answer. The table may yet be carried on.
        self.unlisted_answers: dict[Step, Deed] = {}
        # Held beats across which the other end rang, and replies first given to a signal that was then put right.
        self.interrupted: set[Step] = set()
        self.first_replies: dict[Step, Deed] = {}
        # The first sending of each call, which may have had to be repeated.
        self.first_calls: dict[Step, Deed] = {}
        self.slips: list[Slip] = []
        # Every deed that has stood for a step, though it may have been withdrawn since.
        self.taken: list[Deed] = []
        # For a robot: the cues of the drill's script that have come, wherever they were heard.
        self.cued: set[str] = set()
        # For each working, how often a step that an entry is written from has changed.
        self.revisions: Counter[Working] = Counter()
        self.done = self._ahead = 0
        # Steps that some later step has gone past.
        self.passed = 0
        self.window = Window(self)

    def replan(self) -> None:
        """Lay the plan out again after its workings have changed, keeping what has been done."""
        jumped = {step: list(self.plan.among(mask)) for step, mask in self.early.items()}
        ahead = list(self.plan.among(self._ahead))
        self.plan.lay_out()
        self._ahead = self.plan.mask(ahead)
        kept = set(self.plan.steps)
        self.early = {step: self.plan.mask(kept.intersection(each)) for step, each in jumped.items()}
        self.again = {step for step in self.again & kept if not step.working.is_cut}
        self.thwarted = {step: deed for step, deed in self.thwarted.items() if step in kept}
        self.done = self.plan.mask(self.deeds)
        self._find_passed()
        self.window = Window(self)
        for step in [each for each in self.unlisted_answers if each.reply]:
            answer = self.unlisted_answers.pop(step)
            if step.reply and step in self.deeds and step.reply not in self.deeds:
                self.bind(step.reply, answer)

    def near(self, end: str, verb: str) -> list[Step]:
        """The steps that a deed could now be taken for."""
        return self.window.at(end, verb)

    def open_before(self, step: Step) -> int:
        return step.earlier & self.plan.compulsory & ~self.done & ~self.passed

    @property
    def marks_progress(self) -> int:
        """The steps done that show how far the working has got."""
        return self.done & self.plan.anchors & ~self._ahead

    def distance(self, step: Step) -> int:
        """How many steps would be out of place if this one were done now."""
        return self.open_before(step).bit_count() + (step.later & self.marks_progress).bit_count()

    def within_reach(self, step: Step) -> bool:
        behind = self.open_before(step) & ~step.working.mask
        if behind and step.is_vital and self._is_called_for(step, behind):
            return True
        return not behind & self.plan.milestones and behind.bit_count() <= MOST_LEFT_BEHIND

    def _is_called_for(self, step: Step, behind: int) -> bool:
        """Whether its cue has come, whatever else has been left undone."""
        if step.needs:
            return all(each in self.deeds for each in step.needs)
        return all(each.verb == "indication" for each in self.plan.among(behind & self.plan.milestones))

    def is_in_turn(self, step: Step) -> bool:
        """Whether it is within reach, and waits on no train or cue."""
        return self.within_reach(step) and not (
            self.open_before(step) & self.plan.milestones or self.awaits_cue(step)
        )

    def awaits_cue(self, step: Step) -> bool:
        """Whether a robot knows that the cause of this signal is still to come, even if at the other station."""
        cues = step.causes & step.earlier & self.plan.cues if self.plan.seat and step.verb == "bell" else 0
        return any(each.what not in self.cued for each in self.plan.among(cues))

    def is_too_soon(self, step: Step) -> bool:
        """Whether a station, following its own plan, takes a deed for a stray one sooner than for this step.

        The marks must say which step was jumped to. A station that must go on does better to stay where it was.
        """
        plan = self.plan
        if not plan.seat or step in self.deeds or not step.can_be_done_again:
            return False
        theirs = (
            s
            for s in step.needs
            if s.verb == "bell" and s.is_anchor and s.seat != step.seat and s.working is step.working
        )
        prompts = (
            [step.prompt] if step.prompt else theirs if step.verb == "bell" and not step.data.soon else ()
        )
        if self.awaits_cue(step) or any(each not in self.deeds for each in prompts):
            return True
        if step.is_vital and step.verb in ON_THE_WIRE:
            return False
        unfreed = step.verb == "press" and any(each.hold and each not in self.deeds for each in step.needs)
        # Both ends must read the wire alike, so only what both can see counts there.
        proofs = plan.shared_proofs if step.verb in ON_THE_WIRE else plan.proofs
        return unfreed or bool(self.open_before(step) & proofs)

    def is_right(self, step: Step) -> bool:
        return step in self.deeds and step not in self.wrong

    def was_premature(self, step: Step) -> bool:
        """Whether a step that it jumped has been done since."""
        return bool(self.early.get(step, 0) & self.done)

    def was_overdue(self, mask: int, deed: Deed) -> bool:
        """Whether these are all the other end's words or beats, long waited for, and none of them its consent."""
        plan = self.plan
        if mask & (plan.gates | plan.closings | plan.at_end[deed.end] | ~plan.on_the_wire):
            return False
        first = next(plan.among(mask))
        known = (each for each in plan.among(first.earlier & self.done) if plan.shows(each, deed.seat))
        before = (self.deeds[each] for each in known)
        since = max((each.time for each in before if each.order < deed.order), default=deed.time)
        return deed.time - since >= LONG_WAIT[first.severity]

    def revise(self, step: Step) -> None:
        self.revisions[step.working] += step.verb == "say" or step.id in step.working.registered

    def bind(self, step: Step, deed: Deed, wrong: bool = False) -> None:
        if step in self.wrong or self.was_premature(step):
            self.withdraw(step)
        if step.is_anchor:
            jumped = self.open_before(step)
            if deed.seat:
                # Nobody is ahead of what the other station does out of sight.
                jumped = self.plan.mask(
                    each
                    for each in self.plan.among(jumped)
                    if not each.seat or self.plan.shows(each, deed.seat)
                )
            if jumped and not (deed.seat and self.was_overdue(jumped, deed)):
                self.early[step] = jumped
            if self._is_ahead(step, jumped):
                self._ahead |= step.bit
            else:
                self.passed |= step.earlier
        self.deeds[step], deed.step = deed, step
        self.taken.append(deed)
        self.done |= step.bit
        self.again.discard(step)
        self.last_word.pop(step, None)
        self.revise(step)
        if wrong:
            self.wrong.add(step)
        if step.is_anchor:
            self.window.move(step)

    def _is_ahead(self, step: Step, jumped: int) -> bool:
        """A lever that is moved too soon, or staff who are sent for too soon, do not move a robot's place on."""
        plan = self.plan
        if not plan.seat or step.verb in ON_THE_WIRE:
            return False
        if step.verb == "cue":
            return any(each.is_vital or each.verb == "say" for each in plan.among(jumped & ~plan.cues))
        return bool(step.seat and jumped & plan.proofs)

    def withdraw(self, step: Step) -> None:
        """Take back a mistaken step, so that it can be done afresh."""
        if step in self.deeds:
            too_soon = step not in self.wrong or self.early.get(step, 0) & self.plan.milestones
            kind = "early" if too_soon else "corrected"
            self.slips.append(Slip(kind, self.deeds[step], step, step in self.wrong))
            if step.reply and step.reply in self.deeds:
                self.first_replies.setdefault(step.reply, self.deeds[step.reply])
            releases = [each for each in self.near(step.end, "release") if step in each.needs]
            self.forget(step, *releases, *filter(None, [step.reply]))

    def take_back(self, step: Step) -> None:
        """Withdraw a step, along with whatever has been done on the strength of it."""
        since = self.deeds[step].order
        later = self.plan.among(step.later & self.done & ~self.plan.milestones)
        self.forget(*[each for each in later if self.deeds[each].order > since])
        self.withdraw(step)

    def put_right(self, step: Step) -> None:
        """A wrong deed stands, but has been corrected in the way that the rule book gives."""
        if step in self.wrong:
            self.wrong.discard(step)
            self.slips.append(Slip("corrected", self.deeds[step], step, also_wrong=True))

    def forget(self, *steps: Step) -> None:
        for step in steps:
            self.deeds.pop(step, None)
            self.early.pop(step, None)
            self.wrong.discard(step)
            self.again.discard(step)
            self.done &= ~step.bit
            self._ahead &= ~step.bit
            self.revise(step)
        self._find_passed()

    def _find_passed(self) -> None:
        self.passed = 0
        for step in self.plan.among(self.marks_progress):
            self.passed |= step.earlier
