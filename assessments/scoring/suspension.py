"""What becomes of a section's trains when block working is suspended at a moment that the drill did not plan."""

from collections.abc import Mapping

from . import replanning as plans
from .deeds import Deed
from .ledger import Ledger
from .steps import Data, Working


class Suspension:
    def __init__(self, ledger: Ledger, conduct: Mapping[str, Data]) -> None:
        self.ledger, self.plan, self.conduct = ledger, ledger.plan, conduct
        # For each section that a detour has suspended: each working on paper, and the one that it stands in for.
        self._on_paper: dict[str, dict[Working, Working]] = {}

    def is_a_detour(self, section: str) -> bool:
        return section in self._on_paper

    def _see_in(self, main: Working, after: Working, section: str) -> None:
        table = self.conduct[section]["tables"]["receive-suspended"]
        done = {(step.end, step.act) for step in main.steps.values() if step in self.ledger.deeds}
        receiving = plans.afresh(main, table, (), table=table["id"], name="", beside=True)
        ends = {role: receiving.end(role) for role in table["roles"]}
        receiving.dropped = {
            step["step"]
            for step in table["steps"]
            if (ends[step.get("seat") or step["at"]], step.get("do") or step["when"]) in done
        }
        receiving.data = {key: value for key, value in receiving.data.items() if key not in ("to", "tries")}
        plans.drop(self.ledger, main)
        plans.put_after(self.ledger, after, receiving)

    def declared_as_planned(self, deed: Deed, section: str) -> bool:
        """Whether the plan has changed. A table begun afresh, or carried on, stops here as the planned one would."""
        assert deed.step
        earlier = [each for each in self.plan.on[section] if each.index < deed.step.working.index]
        main = next((each for each in reversed(earlier) if plans.sends(each) and not each.is_cut), None)
        if main is None or not (main.follows or main.carried_on):
            return False
        if (
            main.step_for(plans.ENTERS)
            and main.step_for(plans.ENTERS).id in main.carried_on
            and deed.situation.has("occupied")
        ):
            self._see_in(main, deed.step.working, section)
        for working in (main, *main.follows):
            plans.drop(self.ledger, working)
        return True

    def declared(self, suspension: Working, deed: Deed, section: str) -> None:
        ledger, table = self.ledger, self.conduct[section]["tables"]["send-suspended"]
        self._on_paper[section] = {}
        for working in list(self.plan.on[section]):
            unfinished = working.mask & self.plan.compulsory & ~ledger.done & ~ledger.passed
            if working is suspension or working.is_cut or not unfinished:
                continue
            if working.detour:
                plans.drop(ledger, working)
            elif (
                working.train
                and deed.situation.has("occupied")
                and (plans.has_gone(ledger, working) or not plans.sends(working))
                and working.index < suspension.index
            ):
                self._see_in(working, suspension, section)
            elif working.step_for("say ask") or working.step_for("say ask-paper"):
                on_paper = plans.afresh(working, table, (), table=table["id"])
                if (
                    not plans.is_begun(ledger, working)
                    and "here" in working.steps
                    and working.steps["here"] not in ledger.deeds
                ):
                    on_paper.data = {**on_paper.data, "when_here": True}
                on_paper.follows = [suspension]
                self._on_paper[section][on_paper] = working
                plans.give_up(ledger, working)
                place = max(working, suspension, key=self.plan.workings.index)
                later = [
                    each
                    for each in self.plan.workings[self.plan.workings.index(place) :]
                    if each.data.get("beside")
                ]
                plans.put_after(
                    ledger, later[-1] if later and working.index < suspension.index else place, on_paper
                )

    def ended(self, resumption: Working, section: str) -> Working | None:
        """Trains that have not gone go back to the instrument. The first of them is returned."""
        ledger, first = self.ledger, None
        for on_paper, original in self._on_paper.pop(section).items():
            if plans.has_gone(ledger, on_paper):
                continue
            again = plans.afresh(original, original.table, self.conduct[section]["not_repeated"])
            if "here" in on_paper.steps and on_paper.steps["here"] not in ledger.deeds:
                again.data = {**again.data, "when_here": True}
            again.follows = [resumption]
            plans.give_up(ledger, on_paper)
            plans.put_after(ledger, max(on_paper, resumption, key=self.plan.workings.index), again)
            first = first or again
        return first
