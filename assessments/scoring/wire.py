"""The bell signals of one section, matched to steps.

A table has many calls for attention, all alike. So a call is kept aside until the step that it opens is
done, and that step then claims it: a missing call never shifts the ones after it.
"""

from dataclasses import dataclass

from .deeds import Deed
from .ledger import Ledger, Slip
from .plan import Step

# Added to a step's distance when choosing what a code was meant for.
REPEATED, NOT_HELD, MISCOUNTED = 0.5, 1.0, 1.5
# A wrong code is put down to a step only if that step is about due.
NEARLY_DUE = 2


@dataclass(eq=False, slots=True)
class Signal:
    deed: Deed
    step: Step | None = None
    answer: Deed | None = None
    # Wrong, early or out of place: something that "signal given in error" can be about.
    faulty: bool = False
    is_call: bool = False
    # The step that a miscounted call was meant for.
    meant_for: Step | None = None
    # What this one wrongly answered, or declared to be in error.
    about: "Signal | None" = None
    is_error: bool = False
    # Its sender may send it again at once.
    queried: bool = False
    # A call whose maker has had his say, so that it does not serve the other end.
    spent: bool = False


class Wire:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.codes = ledger.plan.conduct["codes"]
        self.last: Signal | None = None
        self.calls: list[Signal] = []
        self.ringing: Signal | None = None
        self.obstructed_by = ""
        self.holding: dict[str, Step | None] = {}

    def hear(self, deed: Deed) -> None:
        last, code = self.last, deed.what
        pending = last if last and not last.answer and last.deed.what == code else None
        self.holding[deed.end] = None
        if (
            self.ringing
            and self.ringing.deed.end != deed.end
            and code == self.codes["call"]
            and not self.ringing.faulty
        ):
            self._answer(self.ringing, deed)
        elif pending and pending.deed.end != deed.end:
            self._answer(pending, deed)
        elif pending and not pending.faulty and not (pending.is_call and pending not in self.calls):
            self._repeat(pending, deed)
        elif last and code == self.codes.get("error") and not deed.held and self._doubtful(last):
            self._error(last, deed)
        else:
            self.spoke(deed)
            self.last = self._fresh(deed)

    def spoke(self, deed: Deed) -> None:
        """Whoever goes on to something else has let a call go unanswered."""
        if self.ringing and self.ringing.deed.end != deed.end:
            self.ringing = None

    def _doubtful(self, signal: Signal) -> bool:
        return (
            signal.faulty
            or (signal.is_call and len(self.calls) > 1)
            or (
                signal.step in self.ledger.wrong
                or bool(signal.step and signal.step.reply in self.ledger.wrong)
            )
        )

    def _bind(self, step: Step, deed: Deed, wrong: bool = False) -> None:
        wrong = wrong or (step.hold and not deed.held)
        if not self.ledger.is_right(step) or self.ledger.was_premature(step):
            self.ledger.bind(step, deed, wrong)
            self.holding[deed.end] = step
            self.claim(step)

    def _answer(self, signal: Signal, deed: Deed) -> None:
        signal.answer = deed
        if signal is self.ringing:
            self.ringing = None
        if deed.what == self.codes.get("removed") and self.obstructed_by == deed.end:
            self.obstructed_by = ""
        if signal.is_error:
            self.last = signal.about
        elif signal.step and signal.step.reply:
            self._bind(signal.step.reply, deed)

    def _repeat(self, signal: Signal, deed: Deed) -> None:
        soon = deed.began - signal.deed.began < self.ledger.plan.conduct["repeat_after"]
        if soon and not (deed.held or signal.queried or signal.is_error):
            self.ledger.slips.append(Slip("hasty", deed, signal.step or self._nearest_call(deed.end)))
        signal.deed, signal.queried = deed, False

    def _error(self, signal: Signal, deed: Deed) -> None:
        if signal.step and signal.faulty:
            self.ledger.withdraw(signal.step)
        if signal in self.calls:
            self.calls.remove(signal)
        if signal.about:
            signal.about.queried = True
        self.ringing = signal.about if signal.about and signal.about.is_call else None
        self.last = Signal(deed, about=signal.about, is_error=True)

    def _nearest_call(self, end: str) -> Step | None:
        calls = [s for s in self.ledger.plan.at[end, "bell"] if s.purposes and s not in self.ledger.deeds]
        return min(calls, key=self.ledger.distance, default=None)

    def _fresh(self, deed: Deed) -> Signal:
        ledger, code = self.ledger, deed.what
        waiting = self.last if self.last and not self.last.answer and self.last.deed.end != deed.end else None
        if code == self.codes.get("refuse") and deed.busy:
            self.obstructed_by = deed.end
            return Signal(deed)
        if code == self.codes.get("removed") and self.obstructed_by == deed.end and not deed.held:
            self.obstructed_by = ""
            return Signal(deed)
        step, miscounted = self._meant_for(deed, waiting)
        if waiting and waiting.is_call and (step is None or step.purposes) and code != self.codes["call"]:
            call = waiting.step or self._nearest_call(waiting.deed.end)
            ledger.slips.append(Slip("corrected", deed, call and call.reply))
            return Signal(deed, faulty=True, about=waiting)
        if (step is None and code == self.codes["call"]) or (step and step.purposes):
            return self._call(deed, step)
        if step is None:
            ledger.slips.append(Slip("extra", deed, None))
            return Signal(deed, faulty=True)
        if ledger.is_right(step) and not ledger.was_premature(step):
            return self._resent(step, deed)
        self._bind(step, deed, miscounted)
        faulty = step in ledger.wrong or bool(ledger.early.get(step, 0) & ledger.plan.milestones)
        if step.prompt and step.prompt in ledger.deeds:
            return Signal(deed, step, None if faulty else deed, faulty, about=waiting)
        return Signal(deed, step, faulty=faulty)

    def _call(self, deed: Deed, miscounted_for: Step | None) -> Signal:
        signal = Signal(deed, is_call=True, faulty=bool(miscounted_for), meant_for=miscounted_for)
        if miscounted_for:
            self.ledger.slips.append(Slip("corrected", deed, miscounted_for))
        self.calls.append(signal)
        self.ringing = signal
        return signal

    def _resent(self, step: Step, deed: Deed) -> Signal:
        """A signal sent again is in order while its answer, or the handle that it frees, is wanting."""
        ledger = self.ledger
        freed = [
            each for each in step.working.steps.values() if step in each.needs and each.seat != step.seat
        ]
        if all(ledger.is_right(each) and each not in ledger.again for each in freed if each.seat):
            ledger.slips.append(Slip("extra", deed, step))
            return Signal(deed, faulty=True)
        return Signal(deed, step, answer=deed if step.prompt else None)

    def _meant_for(self, deed: Deed, waiting: Signal | None) -> tuple[Step | None, bool]:
        """The step that best explains a code, and whether the code was miscounted."""
        ledger, is_call = self.ledger, deed.what == self.codes["call"]
        called = any(call.deed.end == deed.end and not call.faulty for call in self.calls)
        options: list[tuple[float, int, Step, bool]] = []
        for step in ledger.plan.at[deed.end, "bell"]:
            if (step.prompt and step.prompt.purposes) or (step.purposes and (is_call or called)):
                continue
            distance: float = ledger.distance(step)
            miscounted = step.what != deed.what
            if not miscounted:
                distance += REPEATED if ledger.is_right(step) else NOT_HELD * (step.hold and not deed.held)
                if step.hold and deed.held and not step.prompt and step not in ledger.deeds:
                    # Nobody rings the very code, prolonged, by miscounting another.
                    distance = min(distance, MISCOUNTED - 0.1) if not step.later & ledger.done else distance
            elif (
                ledger.is_right(step)
                or distance > NEARLY_DUE
                or step.optional
                or (
                    is_call
                    and not (deed.held and step.hold)
                    and not (waiting and waiting.step is step.prompt and step.prompt)
                )
                or (step.prompt and step.prompt not in ledger.deeds)
            ):
                continue
            else:
                distance += MISCOUNTED
            if ledger.within_reach(step):
                options.append((distance, step.index, step, miscounted))
        return min(options)[2:] if options else (None, False)

    def claim(self, step: Step) -> None:
        """Give a step the call that opened it."""
        ledger, call = self.ledger, step.call
        if call is None or (call in ledger.deeds and not self._recalled(call)):
            return
        own = [each for each in self.calls if each.deed.end == call.end]
        # Attention is had whoever rang first.
        theirs = [each for each in self.calls if each.answer and not each.spent and each.deed.end != call.end]
        if own:
            self._attach(call, own[-1])
        elif theirs and call.reply and theirs[-1].answer:
            signal = theirs[-1]
            self.calls.remove(signal)
            ledger.bind(call, signal.answer or signal.deed)
            ledger.bind(call.reply, signal.deed)
        self.file_calls()

    def _recalled(self, call: Step) -> bool:
        """A call made too early, along with its signal, gives way to the one made for the second try."""
        first = self.ledger.deeds[call].order
        return all(
            self.ledger.deeds[p].order > first for p in call.purposes if p in self.ledger.deeds
        ) and any(slip.kind == "early" and slip.step in call.purposes for slip in self.ledger.slips[-1:])

    def _attach(self, call: Step, signal: Signal) -> None:
        self.calls.remove(signal)
        signal.step = call
        self.ledger.bind(call, signal.deed)
        if signal.answer and call.reply:
            self.ledger.bind(call.reply, signal.answer)

    def file_calls(self) -> None:
        """Put down a spare call to a step that lacks one: it came just after its purpose, or had none."""
        ledger = self.ledger
        for signal in list(self.calls):
            for call in ledger.plan.at[signal.deed.end, "bell"]:
                if call.purposes and call not in ledger.deeds and self._fits(call, signal.deed):
                    self._attach(call, signal)
                    break
        self.calls.clear()

    def _fits(self, call: Step, deed: Deed) -> bool:
        ledger = self.ledger
        done_first = ledger.plan.mask(
            s for s, d in ledger.deeds.items() if d.order < deed.order and s.is_anchor
        )
        group = ledger.plan.mask([*call.purposes, *filter(None, (p.reply for p in call.purposes))])
        moved_on = [s for s in ledger.plan.among(call.later & done_first & ~group) if s.seat == call.seat]
        return (
            not moved_on
            and not call.earlier & ledger.plan.required & ledger.done & ~done_first
            and (not ledger.open_before(call))
        )
