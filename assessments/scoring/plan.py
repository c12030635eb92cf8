"""A drill's tables as one partial order of steps, each at its real seat and instrument.

Sets of steps are bit masks over `Step.index`, which keeps matching cheap on a long shift.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from blockworks.railway.events import Event
from blockworks.railway.notices import ON_THE_WIRE
from blockworks.railway.words import _

from .steps import Data, Step, Working, placed, shows_at

HERE = _("The train is at the station.")


def amended(snapshot: Data, event: Event) -> Data:
    """The snapshot once an instructor has injected a fault: other workings, and more cues."""
    plan = event.data["plan"]
    cues = [
        *snapshot["layout"]["cues"],
        *(
            {"id": id, **fields}
            for group, id, fields in event.changes
            if group == "cues" and "script" in fields
        ),
    ]
    return {**snapshot, **plan, "layout": {**snapshot["layout"], "cues": cues}}


class Plan:
    """With a `seat`, the plan as that station can follow it: what it cannot see or hear holds nothing up."""

    def __init__(self, snapshot: Data, seat: str = "") -> None:
        self.conduct: Data = snapshot["conduct"]
        self.section_of: dict[str, str] = {end["id"]: end["section"] for end in snapshot["layout"]["ends"]}
        self.steps: list[Step] = []
        self.workings: list[Working] = []
        self.at: dict[tuple[str, str], list[Step]] = defaultdict(list)
        self.undoable: dict[tuple[str, str], list[Step]] = defaultdict(list)
        self.forbidden: dict[tuple[str, str], list[Step]] = defaultdict(list)
        self._named: dict[str, Working] = {}
        self._seat = seat
        self._count = len(snapshot["workings"])
        for data in snapshot["workings"]:
            self._add(Working(len(self.workings), data, snapshot["tables"][data["key"]]))
        self._close()
        script = {cue["id"]: cue["script"] for cue in snapshot["layout"]["cues"]}
        self.visible = self.mask(step for step in self.steps if not seat or shows_at(step, seat, script))
        self.milestones = self.visible & self.mask(step for step in self.steps if not step.seat)
        self.anchors = self.visible & self.mask(step for step in self.steps if step.is_anchor)
        self.required = self.anchors & self.mask(step for step in self.steps if not step.optional)
        self.on_the_wire = self.anchors & self.mask(step for step in self.steps if step.verb in ON_THE_WIRE)
        self.closings = self.required & self.mask(
            step for step in self.steps if step.act in self.conduct["closings"]
        )
        self.gates = self.mask(step.gate for step in self.steps if step.gate)
        self.at_end = {
            end: self.mask(step for step in self.steps if step.end == end) for end in self.section_of
        }

    @staticmethod
    def mask(steps: Iterable[Step]) -> int:
        return sum({step.bit for step in steps})

    def among(self, mask: int) -> Iterator[Step]:
        while mask:
            lowest = mask & -mask
            yield self.steps[lowest.bit_length() - 1]
            mask ^= lowest

    def section(self, working: Working) -> str:
        return self.section_of[working.end(next(iter(working.data["seats"])))]

    def _add(self, working: Working) -> None:
        before = [each for each in self.workings if self.section(each) == self.section(working)]
        before = [] if working.data.get("beside") else before
        # A `loose` step need only be done before the last working on the section.
        is_last = working.index == self._count - 1
        earlier = [step for each in before for step in each.steps.values() if not step.optional]
        previous = [
            step for step in earlier if (is_last if "loose" in step.data else step.working in before[-3:])
        ]
        arrival = {
            "step": "here",
            "when": "movement waiting",
            "at": next(iter(working.data["seats"])),
            "text": HERE,
        }
        for data in [arrival] * bool(working.data.get("when_here")) + working.table["steps"]:
            step = placed(len(self.steps), working, data)
            self.steps.append(step)
            working.steps[step.id] = step
            working.mask |= step.bit
            if "never" not in data:
                self.at[step.end, step.verb].append(step)
            elif self._seat in ("", step.seat):
                self.forbidden[step.end, step.verb].append(step)
            if "undone_by" in data:
                self.undoable[step.end, data["undone_by"]].append(step)
        previous += self._find(working, working.data.get("after", []))
        start = previous
        for step in working.steps.values():
            self._link(step, previous, start)
            if not step.optional and step.verb != "release" and not step.data.keys() & {"during", "loose"}:
                previous = [step]
        self.workings.append(working)
        self._named[working.data.get("name", "")] = working

    def _find(self, working: Working, ids: str | list[str]) -> list[Step]:
        """Steps by id, or by "working.id". A borrowed passage may name steps that were not borrowed."""
        found = []
        for id in [ids] if isinstance(ids, str) else ids:
            name, _dot, own = id.rpartition(".")
            steps = (self._named[name] if name else working).steps
            # A drill that serves several instruments names a step by its act.
            found.append(steps.get(own) or next((step for step in steps.values() if step.act == own), None))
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
