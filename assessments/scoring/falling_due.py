"""When an entry falls due. A signal sent too soon records nothing, and one sent twice records either moment."""

from functools import cached_property

from assessments.content.formats.tables import StepIds, TableEntry, step_ids

from .deeds import Deed
from .progress import Progress
from .steps import Step, Working


class Sendings:
    """Every try at one working's steps, as one seat's register may tell of them."""

    def __init__(self, progress: Progress, working: Working, seat: str) -> None:
        self.progress, self.ledger, self.working, self.seat = progress, progress.ledger, working, seat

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

    def strays(self, step: Step) -> list[Deed]:
        """The same words or code, where they were taken for no step and no other sending of them is nearer."""
        done = self.ledger.deeds
        if (
            step not in done
            or step.verb not in ("bell", "say")
            or step.what == self.ledger.plan.conduct.codes.call
        ):
            return []
        spare = (each for each in self.progress.unplaced if each.step is None)
        alike = [
            each for each in self.ledger.plan.at[step.end, step.verb] if each.act == step.act and each in done
        ]
        return [
            deed
            for deed in spare
            if (deed.end, deed.act) == (step.end, step.act)
            and all(abs(done[step].time - deed.time) <= abs(done[each].time - deed.time) for each in alike)
        ]

    def _put_right(self, step: Step) -> list[Deed]:
        """The next sending of the right code, where a wrong one was left standing for the step."""
        wrong = self.ledger.deeds.get(step)
        if wrong is None or step.verb != "bell" or step.rings(wrong.what):
            return []
        later = (each for each in self.progress.unplaced if each.index > wrong.index)
        return [each for each in later if (each.end, each.act) == (step.end, step.act)][:1]

    def is_founded(self, step: Step, deed: Deed, data: TableEntry) -> bool:
        """Whether what the step reports had happened by the time of this try."""
        grounds = self._grounds(step, data)
        return all(any(each.index <= deed.index for each in self._tries(ground)) for ground in grounds)

    def _cue(self, data: TableEntry) -> tuple[Step, Deed] | None:
        """The entry's own step and its deed. A try that was queried must do, once the working has gone on without."""
        for step in self._steps(data.due):
            if step in self.ledger.deeds or (step.bit & self.ledger.passed and self._tries(step)):
                return step, self._tries(step)[-1]
        return self._unanswered_report(data)

    def _unanswered_report(self, data: TableEntry) -> tuple[Step, Deed] | None:
        """A train's movement that was signalled is entered, although a suspension did away with the answer."""
        if data.note or data.due not in self.working.dropped:
            return None
        answers = (each.answers for each in self.working.table.steps if each.step == data.due)
        for step in self._steps(next(answers, ())):
            if step in self.ledger.deeds and any(each.bit & step.causes for each in self._movements):
                return step, self.ledger.deeds[step]
        return None

    def due(self, data: TableEntry) -> Deed | None:
        """That deed, or what it reports if that came later. None until both have been done."""
        cue = self._cue(data)
        if cue is None or not all(tries := [self._tries(each) for each in self._grounds(cue[0], data)]):
            return None
        return max([cue[1], *(each[0] for each in tries)], key=lambda deed: deed.index)

    def is_doubtful(self, data: TableEntry) -> bool:
        """Whether the entry's signal was withdrawn, or was rung as some other code and never put right."""
        if (cue := self._cue(data)) is None:
            return False
        step, deed = cue
        miscounted = deed.verb == "bell" and not step.rings(deed.what)
        return miscounted or step not in self.ledger.deeds

    def others(self, ids: StepIds, data: TableEntry) -> list[Deed]:
        """The deeds for these steps that could truly be entered, besides those that stand for them."""
        ledger, found = self.ledger, []
        for step in self._steps(ids):
            again = filter(None, (ledger.last_word.get(step), ledger.repeated.get(step)))
            # A train's line is about one train, and a stray signal names none.
            tries = (
                *self._tries(step),
                *again,
                *self._put_right(step),
                *(self.strays(step) if data.note else ()),
            )
            spare = (deed for deed in tries if deed is not ledger.deeds.get(step))
            found += [deed for deed in spare if self.is_founded(step, deed, data)]
        return found
