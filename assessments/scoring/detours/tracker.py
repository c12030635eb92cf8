"""Follows a run's detours from their opening to their end."""

from collections.abc import Mapping

from msgspec.structs import replace

from assessments.content.formats.conduct import Detour, Effect
from assessments.content.formats.snapshot import Snapshot

from ..calls import Signal
from ..deeds import Deed
from ..ledger import Ledger
from ..safety.meanings import REPLY_WITHIN, Meaning
from ..situation import UNKNOWN, Situation
from ..steps import Step
from ..wire import Wire
from . import opening, resuming
from . import replanning as plans
from .carrying_on import CarryingOn
from .opened import Opened
from .section import Section, far
from .suspension import Suspension


class Detours:
    def __init__(self, snapshot: Snapshot, ledger: Ledger, wires: Mapping[str, Wire]) -> None:
        self.ledger, self.plan, self.wires = ledger, ledger.plan, wires
        self.following = snapshot.following
        self.conduct = {id: snapshot.conduct.at(id) for id in wires}
        self.sections = {id: Section(id, ledger, self.conduct[id], snapshot.layout.book) for id in wires}
        self.opened: list[Opened] = []
        # Those that may yet lapse, take effect or be lifted.
        self._live: list[Opened] = []
        self.carrying_on = CarryingOn(ledger, self.conduct)
        self.suspension = Suspension(ledger, self.conduct)

    def _section(self, deed: Deed) -> Section | None:
        id = self.plan.section_of.get(deed.end)
        return self.sections[id] if id and not deed.refused else None

    def is_cancelling(self, end: str) -> bool:
        return self.sections[self.plan.section_of[end]].is_cancelling()

    def before(self, deed: Deed) -> None:
        """Change the plan, if this deed calls for that, before its step is looked for."""
        section = self._section(deed)
        if section is None or deed.event.data.get("garbled") or deed.event.data.get("lost"):
            return
        self.carrying_on.before(deed, section.id)
        if deed.verb == "say":
            plans.swap_if_either(self.ledger, deed, far(deed.end))
        if deed.situation is UNKNOWN:
            return
        last = self.wires[section.id].last
        # A signal that was taken for a slip is read afresh when its sender rings it again.
        afresh = last and last.faulty and last.deed.end == deed.end
        if deed.verb == "bell" and last and not last.answer and last.deed.what == deed.what and not afresh:
            if last.faulty and last.deed.end != deed.end:
                self._take_at_its_word(section, last)
            return
        detour = opening.called_for(section, deed, self.following.code if self.following else "")
        if detour and not (
            opening.is_planned(section, detour, deed) or opening.may_be_miscount(section, detour, deed)
        ):
            self._open(section, detour, deed)

    def _take_at_its_word(self, section: Section, signal: Signal) -> None:
        """A danger signal that looked like a miscount is being acknowledged, so it stands."""
        deed, ledger, wire = signal.deed, self.ledger, self.wires[section.id]
        detour = opening.called_for(section, deed, "")
        if detour is None or not detour.lifted_by or deed.held or deed.event.data.get("garbled"):
            return
        wire.calls.drop(signal)
        ledger.forget(*(step for step in [signal.step] if step and ledger.deeds.get(step) is deed))
        ledger.slips[:] = [slip for slip in ledger.slips if slip.deed is not deed]
        if (opened := self._open(section, detour, deed)) and (step := opened.working.step_for(deed.act)):
            ledger.bind(step, deed)
            wire.last = Signal(deed, step)

    def _open(self, section: Section, detour: Detour, deed: Deed) -> Opened | None:
        if detour.effect is Effect.FOLLOW:
            if self.following:
                opening.follow_with_train(section, detour, deed, self.following)
            return None
        if detour.effect is Effect.RESUME and not self.suspension.is_a_detour(section.id):
            return None
        # A call made before a danger signal or a suspension does not serve for what follows.
        if detour.lifted_by or detour.effect in (Effect.SUSPEND, Effect.RESUME):
            self.wires[section.id].calls.file()
        return self._keep(opening.begin(section, detour, deed))

    def take_back(self, said: Deed, deed: Deed) -> None:
        """A needless suspension that its speaker takes back is over, as if block working had been resumed."""
        section = self._section(deed)
        opened = next((each for each in self.opened if each.deed is said), None)
        if (
            section
            and opened
            and opened.detour.effect is Effect.SUSPEND
            and self.suspension.is_a_detour(section.id)
        ):
            plans.drop(self.ledger, opened.working)
            ended = Opened(replace(opened.detour, effect=Effect.RESUME), deed, opened.working, None)
            self._apply(section, ended, deed)
            self.ledger.replan()

    def _keep(self, opened: Opened | None) -> Opened | None:
        if opened:
            self.opened.append(opened)
            self._live.append(opened)
        return opened

    def after(self, deed: Deed) -> None:
        """Let the deed, now matched, bring any open detour into effect or to an end."""
        if (section := self._section(deed)) is None:
            return
        changed, step = self.carrying_on.after(deed, section.id), deed.step
        if step and step.act in section.conduct.suspends and not step.working.detour:
            changed |= self.suspension.declared_as_planned(step.working, deed, section.id)
        for opened in [each for each in self._live if self.plan.section(each.working) == section.id]:
            changed |= self._settles(section, opened, deed) | self._is_lifted_otherwise(opened, deed)
            if not (opened.is_pending or opened.lifting):
                self._live.remove(opened)
        if changed:
            self.ledger.replan()

    def _settles(self, section: Section, opened: Opened, deed: Deed) -> bool:
        if self._is_withdrawn(opened, deed):
            opened.working.table = replace(opened.working.table, register=())
        if not opened.is_pending:
            return False
        if deed.step and deed.step.working is opened.working and self._takes_effect(opened, deed.step):
            self._apply(section, opened, deed)
        elif self._lapses(opened, deed):
            plans.drop(self.ledger, opened.working)
            if opened.main and opened.main.held_by is opened.working:
                opened.main.held_by = None
        else:
            return False
        opened.is_pending = False
        return True

    def _is_lifted_otherwise(self, opened: Opened, deed: Deed) -> bool:
        """Such as by Train out of block section, or by being withdrawn as an error."""
        lifting, since = opened.lifting, deed is not opened.deed and deed.situation is not UNKNOWN
        if lifting is None or not since or deed.situation.has(f"{opened.deed.end} obstructing"):
            return False
        opened.lifting = None
        if plans.is_begun(self.ledger, lifting):
            return False
        plans.relax(lifting)
        return True

    def _takes_effect(self, opened: Opened, step: Step) -> bool:
        names = {
            step.act,
            step.data.do,
            *["answer"] * (step.prompt is not None and step.verb == "bell"),
        }
        # A refusal stands, whichever train it names.
        is_sound = step not in self.ledger.wrong or step.act in self.plan.conduct.meanings[Meaning.REFUSE]
        return not names.isdisjoint(opened.detour.takes_effect) and is_sound

    def _lapses(self, opened: Opened, deed: Deed) -> bool:
        """The train has gone after all, or the opener has gone on to another signal without an answer."""
        if deed.act == plans.ENTERS:
            return opened.main is not None
        moved_on = (
            deed.verb == "bell" and deed.end == opened.deed.end and deed.step and not deed.step.working.detour
        )
        at_once = deed.began - opened.deed.ended < REPLY_WITHIN
        return self._is_withdrawn(opened, deed) or bool(opened.detour.lifted_by and moved_on and at_once)

    def _is_withdrawn(self, opened: Opened, deed: Deed) -> bool:
        last = self.wires[self.plan.section(opened.working)].last
        is_error = last is not None and last.is_error and last.deed is deed and deed.end == opened.deed.end
        return (
            is_error
            and opened.deed.verb == "bell"
            and bool(opened.detour.lifted_by)
            and deed.index > opened.deed.index
        )

    def _apply(self, section: Section, opened: Opened, deed: Deed) -> None:
        main, effect, situation = opened.main, opened.detour.effect, deed.situation
        ends = (deed.end, far(deed.end))
        if effect is Effect.SUSPEND:
            self.wires[section.id].has_failed = True
            self.ledger.again -= {s for s in self.ledger.again if self.plan.section_of[s.end] == section.id}
            self.suspension.declared(opened.working, deed, section.id)
        elif effect is Effect.RESUME:
            self.wires[section.id].restore()
            main = self.suspension.ended(opened.working, section.id)
            # The instrument counts again, as it stands.
            turned = frozenset(f"{end} set" for end in ends if situation.has(f"{end} turned"))
            # A train that could not go on paper has been waiting, and comes before those that were to follow it.
            waiting = plans.in_play(self.ledger, section.id)
            is_first = (
                waiting and plans.is_begun(self.ledger, waiting) and not plans.has_gone(self.ledger, waiting)
            )
            main = waiting if is_first else main or waiting
            if main and turned and situation.has(f"{main.sender} holds"):
                self._keep(
                    resuming.must_cancel(section, main, opened, deed, Situation(situation.facts | turned))
                )
        elif main is None or main.is_cut:
            return
        elif effect is Effect.DESCRIBE:
            for step in section.asking(main):
                self.ledger.put_right(step)
                # Whoever repeated the wrong code had no cause to free the token for it.
                self.ledger.wrong.discard(step.reply or step)
        elif effect is Effect.CANCEL:
            resuming.resume(section, main, cancelled=True)
        elif situation.has(f"{main.sender} holds") and any(situation.has(f"{end} set") for end in ends):
            self._keep(resuming.must_cancel(section, main, opened, deed, situation))
        else:
            resuming.resume(section, main, cancelled=False)
