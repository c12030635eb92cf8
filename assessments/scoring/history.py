"""A finished run's deeds in the order that they were done, for telling what each was a response to."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import takewhile

from .deeds import Deed
from .ledger import Ledger
from .steps import Step

SPOKEN_OR_RUNG = ("bell", "say")


class History:
    """The ledger keeps a step's last try. The other end had to act on each try as it came."""

    def __init__(self, ledger: Ledger, unplaced: Iterable[Deed]) -> None:
        self.ledger = ledger
        self._slips = {slip.deed for slip in ledger.slips}
        deeds = {
            *unplaced,
            *self._slips,
            *ledger.taken,
            *ledger.last_word.values(),
            *ledger.repeated.values(),
        }
        self._on: dict[str, list[Deed]] = defaultdict(list)
        self.tries: dict[Step, list[Deed]] = defaultdict(list)
        for deed in sorted(deeds, key=lambda deed: deed.order):
            if deed.seat and not deed.refused:
                self._on[ledger.plan.section_of.get(deed.end, "")].append(deed)
                if deed.step:
                    self.tries[deed.step].append(deed)

    def __iter__(self) -> Iterator[Deed]:
        return (deed for deeds in self._on.values() for deed in deeds)

    def on(self, end: str) -> list[Deed]:
        """What both ends of its section did."""
        return self._on.get(self.ledger.plan.section_of.get(end, ""), [])

    def before(self, deed: Deed) -> Iterator[Deed]:
        """What the two ends of its section had done, latest first."""
        deeds = self.on(deed.end)
        place = bisect_left(deeds, deed.order, key=lambda each: each.order)
        return (deeds[each] for each in range(place - 1, -1, -1))

    def after(self, deed: Deed) -> Iterator[Deed]:
        deeds = self.on(deed.end)
        place = bisect_right(deeds, deed.order, key=lambda each: each.order)
        return (deeds[each] for each in range(place, len(deeds)))

    def heard_before(self, deed: Deed) -> Iterator[Deed]:
        """The other end's words and beats, latest first."""
        return (each for each in self.before(deed) if each.end != deed.end and each.verb in SPOKEN_OR_RUNG)

    def first_try(self, step: Step) -> Deed | None:
        """The first deed that the other end could take for this step, whether or not its figures were true."""
        return next((each for each in self.tries.get(step, ()) if step.rings(each.what)), None)

    def was_tried(self, step: Step, deed: Deed) -> bool:
        """Whether there had been any try at the step by then."""
        tries = self.tries.get(step)
        return tries is not None and tries[0].order < deed.order

    def had_attention(self, deed: Deed) -> bool:
        """Whether each end had just rung one beat, and no step had made use of that."""
        since = takewhile(
            lambda each: each.verb != "say" and not (each.verb == "bell" and each.step), self.before(deed)
        )
        return len({each.end for each in since if each.act == "bell 1"}) > 1

    def was_rung_for(self, deed: Deed) -> bool:
        """Whether the other end had rung one beat or spoken for no step, or a wrong one, since this end spoke."""
        since = takewhile(lambda each: (each.end, each.verb) != (deed.end, "say"), self.before(deed))
        heard = (
            each for each in since if each.end != deed.end and (each.act == "bell 1" or each.verb == "say")
        )
        return any(self.is_irregular(each) or not (each.step or each.verb == "say") for each in heard)

    def is_echo(self, deed: Deed) -> bool:
        """Whether it only repeats back a code that the other end had just rung out of turn."""
        last = next((each for each in self.before(deed) if each.verb == "bell"), None)
        if last is None or last.end == deed.end or last.act != deed.act:
            return False
        return self.is_irregular(last) and deed.what != self.ledger.plan.conduct.codes.call

    def is_irregular(self, deed: Deed) -> bool:
        """Whether it was wrong, too soon or uncalled for, or a beat prolonged to no purpose."""
        step, ledger = deed.step, self.ledger
        if deed in self._slips:
            return True
        if step and ledger.deeds.get(step) is deed and (step in ledger.wrong or step in ledger.early):
            return True
        if step and step.prompt and not step.is_attention and not self.was_tried(step.prompt, deed):
            return True
        return deed.act == "bell 1" and deed.held and not (step and step.hold)
