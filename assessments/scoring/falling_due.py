"""When an entry falls due. A signal sent too soon records nothing, and one sent twice records either moment."""

from functools import cached_property

from assessments.content.formats.tables import StepIds, TableEntry, step_ids

from .deeds import Deed
from .ledger import Ledger
from .steps import Step, Working


class History:
    """One working, as one seat's register may tell it."""

    def __init__(self, ledger: Ledger, working: Working, seat: str) -> None:
        self.ledger, self.working, self.seat = ledger, working, seat

    def _steps(self, ids: StepIds) -> list[Step]:
        return [step for id in step_ids(ids) if (step := self.working.steps.get(id))]

    @cached_property
    def _movements(self) -> list[Step]:
        # Line clear may be taken before the train is at the station.
        moves = (s for s in self.working.steps.values() if s.verb == "movement" and s.what != "waiting")
        return [step for step in moves if not step.optional and self.ledger.plan.shows(step, self.seat)]

    @cached_property
    def _withdrawn(self) -> list[Deed]:
        slips = (each.deed for each in self.ledger.slips if each.kind in ("early", "corrected"))
        deeds = (*slips, *self.ledger.first_replies.values())
        return [deed for deed in deeds if deed.step and deed.step.working is self.working]

    def _grounds(self, step: Step, data: TableEntry) -> list[Step]:
        """What the step reports: a train's movements, or else the signal that it answers."""
        timed = step_ids(data.time)
        moves = [s for s in self._movements if s.bit & (step.earlier if s.id in timed else step.causes)]
        return moves or ([step.prompt] if step.prompt and not step.prompt.optional else [])

    def _tries(self, step: Step) -> list[Deed]:
        standing = [self.ledger.deeds[step]] if step in self.ledger.deeds else []
        return [deed for deed in self._withdrawn if deed.step is step] + standing

    def is_founded(self, deed: Deed, data: TableEntry) -> bool:
        """Whether what it reports had happened by then."""
        grounds = self._grounds(deed.step, data) if deed.step else []
        return all(any(each.index <= deed.index for each in self._tries(step)) for step in grounds)

    def due(self, data: TableEntry) -> Deed | None:
        """The entry's own step, or what that reports if it came later. None until both have been done."""
        done = self.ledger.deeds
        step = next((each for each in self._steps(data.due) if each in done), None)
        if step is None or not all(tries := [self._tries(each) for each in self._grounds(step, data)]):
            return None
        return max([done[step], *(each[0] for each in tries)], key=lambda deed: deed.index)

    def earlier_tries(self, ids: StepIds, data: TableEntry) -> list[Deed]:
        """Deeds for these steps that could be entered at the time, and have since been done over again."""
        named = step_ids(ids)
        tries = (deed for deed in self._withdrawn if deed.step and deed.step.id in named)
        return [deed for deed in tries if self.is_founded(deed, data)]
