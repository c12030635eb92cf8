"""The bell signals of one section, matched to steps.

A table has many calls for attention, all alike. So a call is kept aside until the step that it opens is
done, and that step then claims it: a missing call never shifts the ones after it.
"""

from dataclasses import dataclass

from .calls import Calls, Signal
from .deeds import Deed
from .ledger import Ledger, Slip
from .safety.meanings import REPLY_WITHIN
from .situation import UNKNOWN
from .steps import Step

# Added to a step's distance when choosing what a code was meant for.
UNLIKELY, REPEATED, NOT_HELD, MISCOUNTED, NEEDLESS = 0.2, 0.5, 1.0, 1.5, 2.0
# A wrong code is put down to a step only if that step is about due.
NEARLY_DUE = 2


@dataclass(frozen=True, order=True)
class Reading:
    distance: float
    index: int
    miscounted: bool


class Wire:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.codes = ledger.plan.conduct.codes
        self.calls = Calls(ledger)
        self.last: Signal | None = None
        # The bells are out of use, and whether that is from a symptom and not only from words.
        self.has_failed = self.has_shown_failure = False
        # Each Signal given in error.
        self.errors: list[Signal] = []
        # The step for which each end is holding its plunger.
        self.holding: dict[str, Step | None] = {}

    def hear(self, deed: Deed) -> None:
        last, code, ringing = self.last, deed.what, self.calls.ringing
        self.holding[deed.end] = None
        self.ledger.interrupted.update(filter(None, self.holding.values()))
        if self._releases_token(deed):
            return
        if (
            ringing
            and ringing.step
            and (own := self.calls.nearest(deed.end))
            and not self.ledger.distance(own)
        ):
            # That call has served its purpose unanswered, and this end's own is now due.
            ringing = self.calls.ringing = None
        if ringing and ringing.deed.end != deed.end and code in (self.codes.call, ringing.deed.what):
            self._answer(ringing, deed)
            return
        self.calls.lapse(deed)
        unanswered = last and not last.answer and (not last.is_call or last is ringing)
        # A wrong answer may be echoed, but a call, a prolonged code or one that is due is a signal in its own right.
        stands_alone = last and last.about and (deed.held or code == self.codes.call)
        own_right = last and (
            (last.faulty and (stands_alone or self._is_due(deed))) or (last.is_error and deed.held)
        )
        if last and unanswered and last.deed.what == code and last.deed.end != deed.end and not own_right:
            self._answer(last, deed)
        elif (
            last
            and unanswered
            and last.deed.what == code
            and not (last.faulty or own_right or self._spent(last))
        ):
            self._repeat(last, deed)
        elif last and code == self.codes.error and not deed.held and self._doubtful(last, deed):
            self._error(last, deed)
        else:
            self.last = self._fresh(deed, last if last and unanswered and last.deed.end != deed.end else None)

    def _releases_token(self, deed: Deed) -> bool:
        """Where a table allows it, the plunger may be held after the acknowledgement in place of on its last beat."""
        step = self.last.step if self.last else None
        step = step.reply if step and step.end != deed.end else step
        if not (step and step.data.or_after and deed.held and deed.what == self.codes.call):
            return False
        if step not in self.ledger.wrong or not step.rings(self.ledger.deeds[step].what):
            return False
        self.ledger.wrong.discard(step)
        self.holding[deed.end] = step
        return True

    def restore(self) -> None:
        """The bells are in use again, and whatever was rung while they were not is past answering."""
        self.has_failed, self.last, self.calls.ringing = False, None, None

    def went_on(self, deed: Deed, step: Step) -> None:
        """Once an end has gone past the answer that it owed, its next code is no attempt at it."""
        owed = self.last.step.reply if self.last and self.last.step and not self.last.answer else None
        if self.last and owed and owed.end == deed.end and owed.bit & step.earlier:
            self.last.passed_over = True

    def _is_due(self, deed: Deed) -> bool:
        ledger = self.ledger
        steps = (step for step in ledger.near(deed.end, "bell") if step.rings(deed.what))
        return any(ledger.was_premature(s) or not (s in ledger.deeds or ledger.distance(s)) for s in steps)

    def _spent(self, signal: Signal) -> bool:
        was_premature = signal.step is not None and self.ledger.was_premature(signal.step)
        return was_premature or (signal.is_call and signal not in self.calls.spare)

    def _doubtful(self, signal: Signal, deed: Deed) -> bool:
        step = signal.step
        if (
            step
            and step.working.detour
            and not step.prompt
            and signal.deed.end == deed.end
            and not signal.faulty
        ):
            # A danger signal may be withdrawn by its sender, acknowledged or not.
            return not (
                self._is_due(deed)
                or step.rings(deed.what)
                or (signal.answer and not step.what.startswith(self.codes.danger))
            )
        if (signal.answer or signal.is_call) and self._is_due(deed):
            return False
        # A beat that was held for a handle which then would not turn came too soon.
        stuck = (each for each in self.ledger.thwarted if each not in self.ledger.deeds)
        signal.faulty |= signal.deed.end != deed.end and any(step in each.needs for each in stuck)
        return signal.faulty or (signal.is_call and len(self.calls.spare) > 1 and not self._is_due(deed))

    def _bind(self, step: Step, deed: Deed, wrong: bool = False) -> None:
        if not self.ledger.is_right(step) or self.ledger.was_premature(step):
            self.ledger.bind(step, deed, wrong or (step.hold and not self._held_rightly(step, deed)))
            self.holding[deed.end] = step
            self.calls.claim(step)

    def _held_rightly(self, step: Step, deed: Deed) -> bool:
        return deed.held and deed.event.data.get("with", step.button) == step.button

    def completes(self, deed: Deed) -> bool:
        """Whether a button has joined a beat that was already being held, as its step asks."""
        step = self.holding.get(deed.end)
        if not step or step.button != deed.what or step not in self.ledger.deeds:
            return False
        if step.rings(self.ledger.deeds[step].what):
            self.ledger.wrong.discard(step)
            if self.last and self.last.deed is self.ledger.deeds[step]:
                self.last.faulty = False
                self.last.answer = self.last.deed if step.prompt else None
        return True

    def _answer(self, signal: Signal, deed: Deed) -> None:
        signal.answer = deed
        # Five beats in place of an acknowledgement turn out to have been a query.
        if signal.faulty and signal.deed.what == self.codes.error and not signal.deed.held:
            self.errors.append(signal)
        if signal is self.calls.ringing:
            self.calls.ringing = None
        step = signal.step
        if signal.is_error:
            self.last = signal.about
            self.calls.ringing = signal.about if signal.about and signal.about.is_call else None
        elif signal.is_call and (beat := self._unanswered_beat(deed)):
            self._bind(beat, deed)
        elif step and step.data.unacknowledged and step.rings(deed.what):
            self.ledger.slips.append(Slip("echoed", deed, None))
        elif step and step.reply:
            self._bind(step.reply, deed)
        elif step and step.prompt and step.prompt not in self.ledger.deeds:
            # The answer came first, and here is the signal that it was meant for.
            self._bind(step.prompt, deed)
        elif step and not step.prompt:
            self.ledger.unlisted_answers[step] = deed

    def _unanswered_beat(self, deed: Deed) -> Step | None:
        """A table's own single beat that is sent again sounds like a call, and is answered like one."""
        ledger = self.ledger
        replies = (
            s for s in ledger.near(deed.end, "bell") if s.rings(deed.what) and s.is_anchor and not s.hold
        )
        return next(
            (
                s
                for s in replies
                if s.prompt in ledger.deeds and not ledger.is_right(s) and not s.bit & ledger.passed
            ),
            None,
        )

    def _repeat(self, signal: Signal, deed: Deed) -> None:
        # By the drill's clock, on which a skipped wait has passed too.
        soon = deed.time - signal.deed.time < self.ledger.plan.conduct.repeat_after
        if soon and not (deed.held or signal.queried or signal.is_error):
            self.ledger.slips.append(Slip("hasty", deed, signal.step or self.calls.nearest(deed.end)))
        signal.first, signal.deed, signal.queried = signal.first or signal.deed, deed, False
        if signal.step:
            self.ledger.repeated[signal.step] = deed

    def _error(self, signal: Signal, deed: Deed) -> None:
        if signal.step and signal.faulty:
            self.ledger.withdraw(signal.step)
        self.calls.drop(signal)
        if signal.about:
            signal.about.queried = True
        self.last = Signal(deed, about=signal.about, is_error=True)
        self.errors.append(self.last)

    def _fresh(self, deed: Deed, waiting: Signal | None) -> Signal:
        ledger = self.ledger
        if waiting and (waiting.passed_over or deed.began - waiting.deed.ended > REPLY_WITHIN):
            waiting = None
        readings = filter(
            None, (self._reading(step, deed, waiting) for step in ledger.near(deed.end, "bell"))
        )
        best = min(readings, default=None)
        if waiting and waiting.is_call and (best is None or best.distance >= NOT_HELD) and not deed.held:
            call = waiting.step or self.calls.nearest(waiting.deed.end)
            ledger.slips.append(Slip("corrected", deed, call and call.reply))
            return Signal(deed, faulty=True, about=waiting)
        step = ledger.plan.steps[best.index] if best else None
        if step.purposes if step else deed.what == self.codes.call:
            return self.calls.make(deed, step)
        if best is None or step is None:
            ledger.slips.append(Slip("extra", deed, None))
            return Signal(deed, faulty=True)
        if ledger.is_right(step) and not ledger.was_premature(step):
            return self._resent(step, deed)
        self._bind(step, deed, best.miscounted)
        ungated = step.gate is not None and step.gate not in ledger.deeds
        faulty = step in ledger.wrong or ungated or bool(ledger.early.get(step, 0) & ledger.plan.proofs)
        if step.prompt and step.prompt in ledger.deeds:
            if waiting and not faulty:
                waiting.answer = deed
            return Signal(deed, step, None if faulty else deed, faulty, about=waiting)
        return Signal(deed, step, faulty=faulty)

    def _wanting(self, step: Step) -> bool:
        """Whether a signal's answer, or the handle that it frees, is still to come."""
        ledger = self.ledger
        steps = step.working.steps.values()
        wanted = [each for each in steps if step in each.needs and each.seat not in ("", step.seat)]
        if step.reply and step.reply.hold:
            wanted += [e for e in steps if step.reply in e.needs and e.seat == step.seat and e.verb != "bell"]
        return any(not ledger.is_right(each) or each in ledger.again for each in wanted)

    def _offers_afresh(self, step: Step, deed: Deed) -> bool:
        """Whether a train is offered again because a stray signal has undone its acceptance."""
        enters = step.working.step_for("movement section")
        is_offer = (
            step.data.do in self.ledger.plan.conduct.asking and enters and enters not in self.ledger.deeds
        )
        return (
            bool(is_offer) and deed.situation is not UNKNOWN and not deed.situation.has(f"{deed.end} holds")
        )

    def _resent(self, step: Step, deed: Deed) -> Signal:
        if self._wanting(step) or self._offers_afresh(step, deed):
            self.ledger.repeated[step] = deed
            return Signal(deed, step, answer=deed if step.prompt else None)
        self.ledger.slips.append(Slip("extra", deed, None))
        return Signal(deed, faulty=True)

    def _reading(self, step: Step, deed: Deed, waiting: Signal | None) -> Reading | None:
        """How well this step would explain the code, if it could at all."""
        ledger = self.ledger
        if (step.prompt and (step.prompt.purposes or step.optional)) or not ledger.within_reach(step):
            return None
        if ledger.is_too_soon(step) or self._gives_way(step):
            return None
        distance: float = ledger.distance(step)
        if not step.rings(deed.what) or step.purposes:
            possible = distance <= NEARLY_DUE and self._could_be_miscounted(step, deed, waiting)
            return Reading(distance + MISCOUNTED, step.index, True) if possible else None
        is_due = not (ledger.open_before(step) if deed.held and step.hold else distance)
        is_spent = ledger.is_right(step) and not (deed.held and step.hold and self._wanting(step))
        if deed.what == self.codes.call and (not is_due or is_spent):
            # A table's own single beat is told from a call only by being due.
            return None
        if ledger.is_right(step):
            distance += REPEATED if self._wanting(step) or ledger.was_premature(step) else NEEDLESS
            # A held signal that still has a handle to free is more likely that one again than the next train's.
            distance = (
                min(distance, NOT_HELD - UNLIKELY)
                if deed.held and step.hold and self._wanting(step)
                else distance
            )
        elif step.hold and not deed.held:
            distance += NOT_HELD * (2 if step.call and not self.calls.made(deed.end) else 1)
        elif step.hold and not step.prompt and not step.later & ledger.done:
            # Nobody rings the very code, prolonged, by miscounting another.
            distance = min(distance, NOT_HELD)
        unlikely = (deed.held and not step.hold) + step.optional
        return Reading(distance + UNLIKELY * unlikely, step.index, False)

    def _gives_way(self, step: Step) -> bool:
        """One signal lifts every warning, and is put down to the drill's own table if that is asking for it."""
        ledger = self.ledger
        planned = (
            s
            for s in ledger.near(step.end, "bell")
            if s.act == step.act and not (s.working.detour or s.hold or s.prompt)
        )
        is_lifting = step.is_advised and step.working.detour and not (step.prompt or step.purposes)
        return bool(is_lifting) and any(s not in ledger.deeds and ledger.is_in_turn(s) for s in planned)

    def _could_be_miscounted(self, step: Step, deed: Deed, waiting: Signal | None) -> bool:
        ledger, is_call = self.ledger, deed.what == self.codes.call
        if ledger.is_right(step) or step.optional or (step.prompt and step.prompt not in ledger.deeds):
            return False
        if step.is_advised and not step.prompt and not step.purposes:
            return False
        if step.purposes:
            return not (is_call or deed.held or self.calls.made(deed.end))
        replying = waiting is not None and step.prompt is not None and waiting.step is step.prompt
        return not is_call or replying or (deed.held and step.hold)
