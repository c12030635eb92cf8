"""A drill's tables as one partial order of steps, each at its real seat and instrument.

Sets of steps are bit masks over `Step.index`, which keeps matching cheap on a long shift.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from assessments.content.upgrades import upgraded
from blockworks.railway.events import Event
from blockworks.railway.notices import ON_THE_WIRE
from blockworks.railway.words import _

from .steps import Data, Step, Working, placed, shows_at

HERE = _("The train is at the station.")


def amended(snapshot: Data, event: Event) -> Data:
    """The snapshot once an instructor has injected a fault: other workings, and more cues."""
    cues = [
        *snapshot["layout"]["cues"],
        *(
            {"id": id, **fields}
            for group, id, fields in event.changes
            if group == "cues" and "script" in fields
        ),
    ]
    plan = {"format": 1, **event.data["plan"]}
    return upgraded({**upgraded(snapshot), **plan, "layout": {**snapshot["layout"], "cues": cues}})


class Plan:
    """With a `seat`, the plan as that station can follow it: what it cannot see or hear holds nothing up."""

    def __init__(self, snapshot: Data, seat: str = "") -> None:
        self.conduct: Data = snapshot["conduct"]
        self.section_of: dict[str, str] = {end["id"]: end["section"] for end in snapshot["layout"]["ends"]}
        self.workings = [Working(0, data, snapshot["tables"][data["key"]]) for data in snapshot["workings"]]
        self.seat = seat
        self._script = {cue["id"]: cue["script"] for cue in snapshot["layout"]["cues"]}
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
            step for step in self.steps if step.act in self.conduct["closings"]
        )
        self.gates = self.mask(step.gate for step in self.steps if step.gate)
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
        arrival = {
            "step": "here",
            "when": "movement waiting",
            "at": next(iter(working.data["seats"])),
            "text": HERE,
        }
        known, working.steps, working.mask = working.steps, {}, 0
        for data in [arrival] * bool(working.data.get("when_here")) + working.table["steps"]:
            step = known.get(data["step"]) or placed(working, data)
            # A slip may still name a step that has been dropped.
            step.bit = step.earlier = step.later = step.causes = 0
            if step.id in working.dropped:
                continue
            step.index, step.bit = len(self.steps), 1 << len(self.steps)
            step.prompt = step.reply = step.call = None
            step.optional = bool(data.keys() & {"optional", "never"})
            self.steps.append(step)
            working.steps[step.id] = step
            working.mask |= step.bit
            if working.is_cut:
                continue
            if "never" not in data:
                self.at[step.end, step.verb].append(step)
            elif self.seat in ("", step.seat):
                self.forbidden[step.end, step.verb].append(step)
            if "undone_by" in data:
                self.undoable[step.end, data["undone_by"]].append(step)

    def _leading_to(self, working: Working) -> list[Step]:
        """The steps of other workings that come before this one's first."""
        before = [] if working.data.get("beside") or working.detour else self._main[self.section(working)]
        # A `loose` step need only be done before the last working on the section.
        earlier = (step for each in (before if working is self._last else ()) for step in each.steps.values())
        loose = [step for step in earlier if "loose" in step.data]
        recent = (step for each in (*before[-3:], *working.follows) for step in each.steps.values())
        firm = [
            step for step in recent if "loose" not in step.data and step.id not in step.working.carried_on
        ]
        named = self._find(working, working.data.get("after", []))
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
            if not step.optional and step.verb != "release" and not step.data.keys() & {"during", "loose"}:
                previous = [step]
        self.on[self.section(working)].append(working)
        self._main[self.section(working)] += [working] * (not working.detour)
        self._named[working.data.get("name", "")].append(working)

    def _find(self, working: Working, ids: str | list[str]) -> list[Step]:
        """Steps by id, or by "working.id". A borrowed passage may name steps that were not borrowed."""
        found = []
        for id in [ids] if isinstance(ids, str) else ids:
            name, _dot, own = id.rpartition(".")
            # A drill that serves several instruments names a step by its act. A working begun afresh keeps its name.
            sources = self._named[name] if name else [working]
            found.append(
                next(filter(None, (each.steps.get(own) or each.step_for(own) for each in sources)), None)
            )
        return [step for step in found if step]

    def _link(self, step: Step, previous: list[Step], start: list[Step]) -> None:
        def named(key: str) -> list[Step]:
            return self._find(step.working, step.data.get(key, []))

        waits = self._find(step.working, step.working.data.get("waits", {}).get(step.act, []))
        # A borrowed step may name one that was not borrowed, whose number a later step now has.
        needs, after = (
            [each for each in named(key) if each.index < step.index] for key in ("needs", "after")
        )
        step.needs = needs + named("answers") + waits
        step.after = (after or list(start)) if "after" in step.data else list(previous)
        # A step that may be done `soon` falls due only when its needs are met, but is lawful before.
        if not step.data.get("soon"):
            step.after += [each for each in step.needs if each not in step.after]
        for prompt in named("answers"):
            step.prompt, prompt.reply = prompt, step
        step.gate = next(iter(named("gate")), None)
        step.purposes = named("calls")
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
            if step.act == "key out" and step.end in still_worked and "during" not in step.data:
                step.optional = True
            if step.seat and step.verb != "release":
                still_worked.add(step.end)
