"""Calls for attention on one section, kept aside until a step claims them."""

from dataclasses import dataclass

from .deeds import Deed
from .ledger import Ledger, Slip
from .safety.meanings import REPLY_WITHIN
from .steps import Step


@dataclass(eq=False, slots=True)
class Signal:
    """A code that was rung, and what became of it."""

    deed: Deed
    step: Step | None = None
    answer: Deed | None = None
    # Wrong, early or out of place: something that "signal given in error" can be about.
    faulty: bool = False
    is_call: bool = False
    is_error: bool = False
    # The signal that this one answered wrongly, and that still wants its answer.
    about: "Signal | None" = None
    # Its sender may send it again at once.
    queried: bool = False
    # A call whose maker has had his say, so that it does not serve the other end.
    used: bool = False
    passed_over: bool = False
    # Its first sending, if it has had to be repeated.
    first: Deed | None = None


class Calls:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.spare: list[Signal] = []
        self.ringing: Signal | None = None

    def made(self, end: str) -> bool:
        return any(call.deed.end == end for call in self.spare)

    def make(self, deed: Deed, miscounted_for: Step | None) -> Signal:
        self.ringing = Signal(deed, is_call=True, faulty=bool(miscounted_for))
        if miscounted_for:
            self.ledger.slips.append(Slip("corrected", deed, miscounted_for))
        self.spare.append(self.ringing)
        return self.ringing

    def lapse(self, deed: Deed) -> None:
        """Whoever goes on to something else has let a call go unanswered."""
        if self.ringing and self.ringing.deed.end != deed.end:
            self.ringing = None

    def drop(self, signal: Signal) -> None:
        if signal in self.spare:
            self.spare.remove(signal)
        self.ringing = None

    def use(self, end: str) -> None:
        for call in self.spare:
            call.used = call.used or call.deed.end == end

    def nearest(self, end: str) -> Step | None:
        calls = [s for s in self.ledger.near(end, "bell") if s.purposes and s not in self.ledger.deeds]
        return min(calls, key=self.ledger.distance, default=None)

    def claim(self, step: Step) -> None:
        """Give a step the call that opened it."""
        ledger, call = self.ledger, step.call
        if call is None or (call in ledger.deeds and not self._was_premature(call)):
            return
        own = [each for each in self.spare if each.deed.end == call.end]
        # Attention is had, whoever rang first.
        theirs = [each for each in self.spare if not each.used and each.deed.end != call.end]
        if own:
            # One beat more, after attention was had, does not make the other end's answer missing.
            recent = (
                each for each in own if each.answer and own[-1].deed.began - each.answer.ended < REPLY_WITHIN
            )
            self._attach(call, [own[-1], *recent][-1])
        elif theirs and call.reply and (answer := theirs[-1].answer):
            self.spare.remove(theirs[-1])
            ledger.bind(call, answer)
            ledger.bind(call.reply, theirs[-1].deed)
        self.file()

    def _was_premature(self, call: Step) -> bool:
        """A call made too early, along with its signal, gives way to the one made for the second try."""
        return any(slip.kind == "early" and slip.step in call.purposes for slip in self.ledger.slips[-1:])

    def _attach(self, call: Step, signal: Signal) -> None:
        self.spare.remove(signal)
        signal.step = call
        self.ledger.bind(call, signal.deed)
        self.ledger.first_calls[call] = signal.first or signal.deed
        if signal.answer and call.reply:
            self.ledger.bind(call.reply, signal.answer)

    def file(self) -> None:
        """Put each spare call down to a step that lacks one: it came just after its purpose, or had none."""
        for signal in list(self.spare):
            for call in self.ledger.near(signal.deed.end, "bell"):
                if call.purposes and call not in self.ledger.deeds and self._fits(call, signal.deed):
                    self._attach(call, signal)
                    break
        self.spare.clear()

    def _fits(self, call: Step, deed: Deed) -> bool:
        ledger, plan = self.ledger, self.ledger.plan
        if ledger.open_before(call):
            return False
        before = plan.among(call.earlier & plan.required & ledger.done & ledger.window.mask(call.end))
        if any(ledger.deeds[each].order > deed.order for each in before):
            return False
        since = plan.among(call.later & ledger.done & plan.anchors & ~plan.mask(call.purposes))
        return not any(s.seat == call.seat and ledger.deeds[s].order < deed.order for s in since)
