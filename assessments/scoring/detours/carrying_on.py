"""A table that its drill stops short goes on, for as long as the news that stops it has not reached the other end."""

from collections.abc import Mapping

from msgspec.structs import replace

from assessments.content.formats.conduct import Conduct
from assessments.content.formats.tables import step_ids

from ..deeds import Deed
from ..ledger import Ledger
from ..steps import Working, placed
from . import replanning as plans


class CarryingOn:
    def __init__(self, ledger: Ledger, conduct: Mapping[str, Conduct]) -> None:
        self.ledger, self.plan, self.conduct = ledger, ledger.plan, conduct
        self._sections = {self.plan.section(each) for each in self.plan.workings if each.data.to is not None}
        # For each section, the working whose train went through with the news untold.
        self.untold: dict[str, Working] = {}

    def _is_planned(self, deed: Deed) -> bool:
        steps = self.ledger.near(deed.end, deed.verb)
        return any(
            s.rings(deed.what) and not self.ledger.is_right(s) and self.ledger.is_in_turn(s) for s in steps
        )

    def _begin_for_the_untold(self, deed: Deed, section: str) -> None:
        """A failure that shows before the asking plans no train on the instrument, which its other end cannot know."""
        conduct, listed = self.conduct[section], self.plan.on[section]
        if deed.verb != "say" or deed.what not in (*conduct.asks, *conduct.gives):
            return
        whole, failed = conduct.tables["send"], conduct.meanings["failed"]
        planned = [each for each in listed if not each.detour]
        news = next((step for each in planned for step in each.steps.values() if step.act in failed), None)
        if news is None or news.seat == deed.seat or self._is_planned(deed):
            return
        to_come = [each for each in listed if each.index >= news.working.index]
        if any(plans.sends(each) for each in listed if each not in to_come) or any(
            each.mask & self.ledger.done & self.plan.news for each in to_come
        ):
            return
        paper = next(filter(plans.sends, to_come), None)
        steps = (placed(paper, each) for each in whole.steps if paper and each.do)
        step = next((each for each in steps if (each.end, each.act) == (deed.end, deed.act)), None)
        if paper and step:
            table = replace(whole, steps=(step.data,), register=())
            working = plans.afresh(paper, table, (), name="", to=step.id)
            self.plan.workings.insert(self.plan.workings.index(news.working), working)
            self._sections.add(section)
            self.ledger.replan()

    def before(self, deed: Deed, section: str) -> None:
        self._begin_for_the_untold(deed, section)
        if section not in self._sections or not (deed.seat or deed.act == plans.ENTERS):
            return
        whole = self.conduct[section].tables["send"]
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
            # An answer whose own signal is still to come is no sign of carrying on.
            ids = {each.step for each in rest}
            unprompted = (s for s in steps if ids.isdisjoint(step_ids(s.data.answers)))
            signals = (s for s in unprompted if s.verb not in ("key", "release") and s.act != "bell 1")
            if any((step.end, step.act) == (deed.end, deed.act) for step in signals):
                plans.carry_on(working, [step.data for step in steps], whole)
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
        if deed.step.working is working and deed.act == plans.ENTERS and deed.step.id in working.carried_on:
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
