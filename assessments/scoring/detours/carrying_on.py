"""A table that its drill stops short goes on, for as long as the news that stops it has not reached the other end."""

from collections.abc import Mapping

from ..deeds import Deed
from ..ledger import Ledger
from ..steps import Data, Working, placed
from . import replanning as plans


class CarryingOn:
    def __init__(self, ledger: Ledger, conduct: Mapping[str, Data]) -> None:
        self.ledger, self.plan, self.conduct = ledger, ledger.plan, conduct
        self._sections = {self.plan.section(each) for each in self.plan.workings if "to" in each.data}
        # For each section, the working whose train went through with the news untold.
        self.untold: dict[str, Working] = {}

    def _is_planned(self, deed: Deed) -> bool:
        steps = self.ledger.near(deed.end, deed.verb)
        return any(
            s.rings(deed.what) and not self.ledger.is_right(s) and self.ledger.is_in_turn(s) for s in steps
        )

    def before(self, deed: Deed, section: str) -> None:
        if section not in self._sections or not (deed.seat or deed.act == plans.ENTERS):
            return
        whole = self.conduct[section]["tables"]["send"]
        for working in self.plan.on[section]:
            rest = plans.rest_of(working, whole)
            # A train that a cue sends off is no sign of anyone's carrying on.
            if not rest or not deed.seat or plans.is_told(self.ledger, working) or self._is_planned(deed):
                continue
            gone = plans.has_gone(self.ledger, working)
            steps = [placed(working, each) for each in rest]
            if gone:
                # The later workings see the train in, so only what they lack is added.
                theirs = {
                    (s.end, s.act) for each in plans.later(self.ledger, working) for s in each.steps.values()
                }
                steps = [s for s in steps if s.seat and (s.verb == "bell" or (s.end, s.act) not in theirs)]
            signals = (s for s in steps if s.verb not in ("key", "release") and s.act != "bell 1")
            if any((step.end, step.act) == (deed.end, deed.act) for step in signals):
                plans.carry_on(working, [dict(step.data) for step in steps], whole)
                working.advised |= working.carried_on if gone else set()
                self.ledger.replan()
                return

    def after(self, deed: Deed, section: str) -> bool:
        """Whether the plan has changed."""
        working = (
            next((each for each in self.plan.on[section] if each.carried_on), None)
            if section in self._sections
            else None
        )
        if working is None or deed.step is None:
            return False
        if deed.step.working is working and deed.act == plans.ENTERS:
            self.untold[section] = working
            for each in plans.later(self.ledger, working):
                if each.train == working.train and not plans.is_begun(self.ledger, each):
                    plans.give_up(self.ledger, each)
            return True
        left = [step for step in working.steps.values() if step.id in working.carried_on - working.dropped]
        news = deed.step.working in plans.later(self.ledger, working) and deed.step.bit & self.plan.news
        if news and section not in self.untold and any(step not in self.ledger.deeds for step in left):
            before = len(working.dropped)
            plans.drop(self.ledger, working, left)
            return len(working.dropped) > before
        return False
