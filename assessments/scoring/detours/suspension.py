"""What becomes of a section's trains when block working is suspended at a moment that the drill did not plan."""

from collections.abc import Collection, Mapping

from assessments.content.formats.conduct import Conduct
from assessments.content.formats.snapshot import CastWorking
from assessments.content.formats.tables import Table

from ..deeds import Deed
from ..ledger import Ledger
from ..steps import Working
from . import replanning as plans

ON_THE_INSTRUMENT = ("bell", "release", "handle", "press", "switch", "indication")


def _goes_through(working: Working) -> bool:
    """A train that comes back, as a shunt does, or stays in a siding, is still dealt with by its own table."""
    steps = [step for step in working.table.steps if step.do in ("check complete", "token insert")]
    return bool(working.train and steps) and all(working.end(step.seat) != working.sender for step in steps)


class Suspension:
    def __init__(self, ledger: Ledger, conduct: Mapping[str, Conduct]) -> None:
        self.ledger, self.plan, self.conduct = ledger, ledger.plan, conduct
        # For each section that a detour has suspended: each working on paper, and the one that it stands in for.
        self._on_paper: dict[str, dict[Working, Working]] = {}
        # The cues that have come already, and will not come again.
        self._cued: set[str] = set()

    def is_a_detour(self, section: str) -> bool:
        return section in self._on_paper

    def _see_in(self, main: Working, suspension: Working, section: str) -> None:
        table = self.conduct[section].tables["receive-suspended"]
        data = CastWorking(
            table=table.id, train=main.train, seats=main.data.seats, name=main.data.name, beside=True
        )
        receiving = Working(0, data, table, detour=main.detour, is_seeing_in=True)
        done = {(step.end, step.act) for step in main.steps.values() if step in self.ledger.deeds}
        receiving.dropped = {
            step.step
            for step in table.steps
            if (receiving.end(step.seat or step.at), step.do or step.when) in done
        }
        plans.drop(self.ledger, main)
        plans.put_after(self.ledger, suspension, receiving)

    def _instead(
        self, working: Working, table: Table, detour: Working, advised: Collection[str] = ()
    ) -> Working:
        """Give a working up, and put another for its train after that detour."""
        arrival = working.steps.get("here")
        awaits_train = arrival is not None and arrival not in self.ledger.deeds
        other = plans.afresh(working, table, advised, table=table.id, when_here=awaits_train)
        other.follows = [detour]
        other.dropped = {step.step for step in table.steps if step.when in self._cued}
        plans.give_up(self.ledger, working)
        listed = self.plan.workings
        since = listed[listed.index(detour) :]
        added = [each for each in since if each.is_seeing_in or detour in each.follows]
        plans.put_after(self.ledger, max(working, detour, *added, key=listed.index), other)
        return other

    def declared_as_planned(self, declaring: Working, deed: Deed, section: str) -> bool:
        """Whether the plan has changed. A table begun afresh, or carried on, stops here as the planned one would."""
        earlier = [each for each in self.plan.on[section] if each.index < declaring.index]
        main = next((each for each in reversed(earlier) if plans.sends(each) and not each.is_cut), None)
        if main is None or not (main.follows or main.carried_on or main.held_by):
            return False
        enters = main.step_for(plans.ENTERS)
        if enters in self.ledger.deeds and enters.id in main.carried_on and deed.situation.has("occupied"):
            self._see_in(main, declaring, section)
        for working in (main, *(each for each in earlier if each.detour)):
            plans.drop(self.ledger, working)
        main.held_by = None
        return True

    def declared(self, suspension: Working, deed: Deed, section: str) -> None:
        """A train in the section is seen in, and those still to go will go on paper."""
        ledger, table = self.ledger, self.conduct[section].tables["send-suspended"]
        self._on_paper[section] = {}
        self._cued |= {step.act for step in ledger.deeds if step.verb == "cue"}
        for working in list(self.plan.on[section]):
            unfinished = working.mask & self.plan.compulsory & ~ledger.done & ~ledger.passed
            if working is suspension or working.is_cut or not (unfinished or working.detour):
                continue
            is_away = plans.has_gone(ledger, working) or not plans.sends(working)
            if working.detour:
                plans.drop(ledger, working)
            elif not _goes_through(working):
                # A shunt waits for block working to be resumed. If it is back, only closing the instrument is left.
                moves = [step for step in working.steps.values() if step.verb == "movement"]
                if not is_away and not any(step in ledger.deeds for step in moves):
                    working.held_by = working.held_by or suspension
                if (
                    working.train
                    and all(step in ledger.deeds for step in moves)
                    and deed.situation.has("occupied")
                ):
                    plans.drop(
                        ledger, working, [s for s in working.steps.values() if s.verb in ON_THE_INSTRUMENT]
                    )
            elif not is_away:
                self._on_paper[section][self._instead(working, table, suspension)] = working
            elif deed.situation.has("occupied"):
                self._see_in(working, suspension, section)
            else:
                plans.drop(ledger, working)

    def ended(self, resumption: Working, section: str) -> Working | None:
        """Trains that have not gone go back to the instrument. The first of them is returned."""
        advised = self.conduct[section].not_repeated
        # A shunt cannot go on paper, and has been waiting.
        for working in (
            each
            for each in self.plan.on[section]
            if each.held_by and each.held_by.detour in (resumption.detour, "suspension")
        ):
            working.held_by = None
        again = [
            self._instead(on_paper, original.table, resumption, advised)
            for on_paper, original in self._on_paper.pop(section).items()
            if not (on_paper.is_cut or plans.has_gone(self.ledger, on_paper))
        ]
        return again[0] if again else None
