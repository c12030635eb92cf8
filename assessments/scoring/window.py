"""The few workings of each section that are in play, so that matching a deed costs no more late in a shift."""

from typing import Protocol

from .deeds import Deed
from .plan import Plan
from .steps import Step, Working


class WorkDone(Protocol):
    """What a window reads of the ledger that holds it."""

    plan: Plan
    deeds: dict[Step, Deed]
    done: int

    def within_reach(self, step: Step) -> bool: ...


class Window:
    def __init__(self, ledger: WorkDone) -> None:
        self.ledger = ledger
        # For each section: how many of its workings are behind the window, those in it, and their steps by end and verb.
        self._behind = dict.fromkeys(ledger.plan.section_of.values(), 0)
        self.workings: dict[str, list[Working]] = {}
        self._steps: dict[str, dict[tuple[str, str], list[Step]]] = {}
        for section in self._behind:
            self._frame(section)

    def at(self, end: str, verb: str) -> list[Step]:
        section = self.ledger.plan.section_of.get(end)
        return self._steps[section].get((end, verb), []) if section else []

    def mask(self, end: str) -> int:
        return sum(each.mask for each in self.workings[self.ledger.plan.section_of[end]])

    def move(self, step: Step) -> None:
        section = self.ledger.plan.section_of[step.end]
        if len(self.ledger.plan.on[section]) > 1:
            self._frame(section)

    def _is_behind(self, working: Working, later: list[Working]) -> bool:
        """Only a timetable's trains are left behind. A drill's other workings may overlap to the end."""
        ledger, plan = self.ledger, self.ledger.plan
        following = next((each for each in later if not each.detour), None)
        if working.is_cut or following is None or "here" not in following.steps:
            return working.is_cut
        begun = following.mask & ledger.done & plan.anchors & ~following.steps["here"].bit
        return bool(begun & plan.milestones or (begun and not working.mask & plan.compulsory & ~ledger.done))

    def _is_over(self, detour: Working, since: int) -> bool:
        """Whether a detour has nothing left to do, and the main table has gone on."""
        ledger, plan = self.ledger, self.ledger.plan
        if detour.mask & plan.required & ~ledger.done or not detour.mask & ledger.done:
            return False
        return since > max(ledger.deeds[step].index for step in plan.among(detour.mask & ledger.done))

    def _frame(self, section: str) -> None:
        ledger, listed = self.ledger, self.ledger.plan.on[section]
        place = self._behind[section]
        while place < len(listed) and self._is_behind(listed[place], listed[place + 1 : place + 12]):
            place += 1
        self._behind[section], framed = place, []
        for working in (listed[each] for each in range(place, len(listed))):
            untouched = not working.mask & ledger.done & ~ledger.plan.milestones
            if (
                working.data.when_here
                and not working.is_cut
                and untouched
                and not ledger.within_reach(working.first_step)
            ):
                break
            framed += [working] * (not working.is_cut)
        if any(each.detour for each in framed):
            main = (
                sum(each.mask for each in framed if not each.detour) & ledger.done & ledger.plan.on_the_wire
            )
            since = max((ledger.deeds[step].index for step in ledger.plan.among(main)), default=-1)
            framed = [each for each in framed if not (each.detour and self._is_over(each, since))]
        if framed != self.workings.get(section):
            self.workings[section], self._steps[section] = framed, {}
            for step in (step for each in framed for step in each.steps.values() if not step.data.never):
                self._steps[section].setdefault((step.end, step.verb), []).append(step)
