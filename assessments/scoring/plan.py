"""A drill's tables as one partial order of steps, each at its real seat and instrument.

Sets of steps are bit masks over `Step.index`, which keeps matching cheap on a long shift.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from assessments.content.formats.snapshot import Snapshot
from assessments.content.formats.tables import StepIds, TableStep, step_ids
from assessments.content.upgrades import read_plan
from blockworks.datafiles import combined, from_json
from blockworks.railway.events import Event
from blockworks.railway.line import Cue
from blockworks.railway.notices import ON_THE_WIRE
from blockworks.railway.words import _

from .steps import Step, Working, placed, shows_at

HERE = _("The train is at the station.")


def amended(snapshot: Snapshot, event: Event) -> Snapshot:
    """The snapshot once an instructor has injected a fault: other workings, and more cues."""
    added = (
        from_json({"id": id, **fields}, Cue)
        for group, id, fields in event.changes
        if group == "cues" and "script" in fields
    )
    layout = replace(snapshot.layout, cues=(*snapshot.layout.cues, *added))
    return combined(Snapshot, snapshot, read_plan(event.data["plan"]), layout=layout)


class Plan:
    """With a `seat`, the plan as that station can follow it: what it cannot see or hear holds nothing up."""

    def __init__(self, snapshot: Snapshot, seat: str = "") -> None:
        self.conduct = snapshot.conduct
        self.section_of = {end.id: end.section for end in snapshot.layout.ends}
        self.workings = [Working(0, data, snapshot.tables[data.key]) for data in snapshot.workings]
        self.seat = seat
        self._script = {cue.id: cue.script for cue in snapshot.layout.cues}
        self.lay_out()

    def lay_out(self) -> None:
        """Number and order the steps of `workings`. A step stays the same object however the list has changed."""
        self.steps: list[Step] = []
        self.on: dict[str, list[Working]] = defaultdict(list)
        self.at: dict[tuple[str, str], list[Step]] = defaultdict(list)
        self.undoable: dict[tuple[str, str], list[Step]] = defaultdict(list)
        self.forbidden: dict[tuple[str, str], list[Step]] = defaultdict(list)
        self._named: dict[str, list[Working]] = defaultdict(list)
        self._main: dict[str, list[Working]] = defaultdict(list)
        self._last = next((each for each in reversed(self.workings) if not each.detour), None)
        for working in self.workings:
            self._place(working)
        for index, working in enumerate(self.workings):
            working.index = index
            self._order(working)
        self._close()
        seat = self.seat
        self.visible = self.mask(step for step in self.steps if not seat or self.shows(step, seat))
        self.milestones = self.visible & self.mask(step for step in self.steps if not step.seat)
        self.anchors = self.visible & self.mask(step for step in self.steps if step.is_anchor)
        self.required = self.anchors & self.mask(step for step in self.steps if not step.optional)
        self.compulsory = self.required & ~self.mask(step for step in self.steps if step.is_advised)
        self.given_up = sum(working.mask for working in self.workings if working.is_cut)
        self.on_the_wire = self.anchors & self.mask(step for step in self.steps if step.verb in ON_THE_WIRE)
        # What stops a table that its drill cuts short. A cue does so only for the station that hears it.
        self.news = self.on_the_wire | (self.milestones if seat else 0)
        self.closings = self.required & self.mask(
            step for step in self.steps if step.act in self.conduct.closings
        )
        self.handings = self.mask(step for step in self.steps if step.what.endswith("give"))
        self.grants = self.mask(s for s in self.steps if s.verb == "say" and s.what in self.conduct.gives)
        self.gates = self.mask(step.gate for step in self.steps if step.gate)
        # What a train or an instrument does cannot be left out, as words and beats can.
        turned = (
            step
            for step in self.steps
            if (step.verb == "handle" or step.act == "token withdraw") and not step.data.refused
        )
        self.cues = self.mask(step for step in self.steps if step.verb == "cue" and step.what)
        self.proofs = self.milestones | self.mask(turned)
        self.shared_proofs = self.mask(
            step
            for step in self.among(self.proofs)
            if all(self.shows(step, each) for each in step.end.split(":"))
        )
        self.at_end = {
            end: self.mask(step for step in self.steps if step.end == end) for end in self.section_of
        }

    @property
    def shelved(self) -> int:
        """The steps of the workings that a detour is holding up, or has done away with."""
        return self.given_up | sum(each.mask for each in self.workings if each.held_by)

    @staticmethod
    def mask(steps: Iterable[Step]) -> int:
        return sum({step.bit for step in steps})

    def among(self, mask: int) -> Iterator[Step]:
        while mask:
            lowest = mask & -mask
            yield self.steps[lowest.bit_length() - 1]
            mask ^= lowest

    def shows(self, step: Step, seat: str) -> bool:
        return shows_at(step, seat, self._script)

    def section(self, working: Working) -> str:
        return self.section_of[working.first_end]

    def _place(self, working: Working) -> None:
        steps = working.table.steps
        if working.data.when_here:
            sender = next(iter(working.data.seats))
            steps = (TableStep(step="here", when="movement waiting", at=sender, text=HERE), *steps)
        known, working.steps, working.mask = working.steps, {}, 0
        for data in steps:
            step = known.get(data.step) or placed(working, data)
            # A slip may still name a step that has been dropped.
            step.bit = step.earlier = step.later = step.causes = 0
            if step.id in working.dropped:
                continue
            step.index, step.bit = len(self.steps), 1 << len(self.steps)
            step.prompt = step.reply = step.call = None
            step.optional = data.optional or data.never
            self.steps.append(step)
            working.steps[step.id] = step
            working.mask |= step.bit
            if working.is_cut:
                continue
            if not data.never:
                self.at[step.end, step.verb].append(step)
            elif self.seat in ("", step.seat):
                self.forbidden[step.end, step.verb].append(step)
            if data.undone_by:
                self.undoable[step.end, data.undone_by].append(step)

    def _leading_to(self, working: Working) -> list[Step]:
        """The steps of other workings that come before this one's first."""
        before = [] if working.data.beside or working.detour else self._main[self.section(working)]
        # A `loose` step need only be done before the last working on the section.
        earlier = (step for each in (before if working is self._last else ()) for step in each.steps.values())
        loose = [step for step in earlier if step.data.loose]
        recent = (step for each in (*before[-3:], *working.follows) for step in each.steps.values())
        firm = [step for step in recent if not step.data.loose and step.id not in step.working.carried_on]
        named = self._find(working, working.data.after)
        return [step for step in (*firm, *loose) if not step.optional] + named

    def _order(self, working: Working) -> None:
        start = previous = self._leading_to(working)
        for step in working.steps.values():
            if step.id == "here":
                # A train falls due whatever the last one is doing.
                step.after, start = [], [*start, step]
                previous = start
                continue
            self._link(step, previous, start)
            if not step.optional and step.verb != "release" and not (step.data.during or step.data.loose):
                previous = [step]
        self.on[self.section(working)].append(working)
        self._main[self.section(working)] += [working] * (not working.detour)
        self._named[working.data.name].append(working)

    def _find(self, working: Working, ids: StepIds | None) -> list[Step]:
        """Steps by id, or by "working.id". A borrowed passage may name steps that were not borrowed."""
        if not ids:
            return []
        found = []
        for id in step_ids(ids):
            name, _dot, own = id.rpartition(".")
            # A drill that serves several instruments names a step by its act. A working begun afresh keeps its name.
            sources = self._named[name] if name else [working]
            found.append(
                next(filter(None, (each.steps.get(own) or each.step_for(own) for each in sources)), None)
            )
        return [step for step in found if step]

    def _link(self, step: Step, previous: list[Step], start: list[Step]) -> None:
        working, data = step.working, step.data
        waits, prompts = (
            self._find(working, working.data.waits.get(step.act)),
            self._find(working, data.answers),
        )
        # A borrowed step may name one that was not borrowed, whose number a later step now has.
        needs, after = (
            [each for each in self._find(working, ids) if each.index < step.index]
            for ids in (data.needs, data.after)
        )
        step.needs = needs + prompts + waits
        step.after = list(previous) if data.after is None else after or list(start)
        # A step that may be done `soon` falls due only when its needs are met, but is lawful before.
        if not data.soon:
            step.after += [each for each in step.needs if each not in step.after]
        for prompt in prompts:
            step.prompt, prompt.reply = prompt, step
        step.gate = next(iter(self._find(working, data.gate)), None)
        step.purposes = self._find(working, data.calls)
        for purpose in step.purposes:
            purpose.call = step

    def _close(self) -> None:
        still_worked: set[str] = set()
        for step in self.steps:
            for each in step.after:
                step.earlier |= each.bit | each.earlier
            for each in step.needs:
                step.causes |= each.bit | each.causes
        for step in reversed(self.steps):
            for each in step.after:
                each.later |= step.bit | step.later
            # The key need come out only when the instrument has no more work.
            if step.act == "key out" and step.end in still_worked and not step.data.during:
                step.optional = True
            if step.seat and step.verb != "release":
                still_worked.add(step.end)
