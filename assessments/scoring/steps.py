"""A table being worked, its steps, and which stations can see or hear each."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from assessments.content.formats.snapshot import CastWorking
from assessments.content.formats.tables import ENTRY_LINKS, Table, TableStep, step_ids
from blockworks.railway.line import Script
from blockworks.railway.notices import AT_THE_PLATFORM, ON_THE_WIRE


@dataclass(eq=False)
class Working:
    """One table, worked once between two stations."""

    index: int
    data: CastWorking
    table: Table
    steps: dict[str, "Step"] = field(default_factory=dict)
    mask: int = 0
    # The detour that it is part of.
    detour: str = ""
    # The detours that must be over before it begins, and one that is holding it up part of the way through.
    follows: list["Working"] = field(default_factory=list, repr=False)
    held_by: "Working | None" = field(default=None, repr=False)
    # It was given up part of the way through, and another working took over its train.
    is_cut: bool = False
    # It sees in a train that was in the section when block working was suspended.
    is_seeing_in: bool = False
    # By id: steps that are no longer wanted, that the coach leads but nobody must do, and that were added because
    # the news that should have stopped the table never came.
    dropped: set[str] = field(default_factory=set)
    advised: set[str] = field(default_factory=set)
    carried_on: set[str] = field(default_factory=set)

    @property
    def train(self) -> str:
        return self.data.train

    @property
    def first_end(self) -> str:
        return self.end(next(iter(self.data.seats)))

    @property
    def first_step(self) -> "Step":
        return next(step for step in self.steps.values() if step.id != "here")

    @property
    def sender(self) -> str:
        """The end that its train starts from."""
        roles = (step.at for step in self.table.steps if step.when == "movement section")
        return self.end(role) if (role := next(roles, None)) else self.first_end

    @cached_property
    def registered(self) -> set[str]:
        """The steps that its register entries name."""
        return {
            id for entry in self.table.register for key in ENTRY_LINKS for id in step_ids(getattr(entry, key))
        }

    def step_for(self, act: str) -> "Step | None":
        return next((step for step in self.steps.values() if step.act == act), None)

    def end(self, role: str) -> str:
        seats = self.data.seats
        far = next(seat for other, seat in seats.items() if other != role)
        return f"{seats[role]}:{far}"


@dataclass(eq=False)
class Step:
    """A line of a table. With no seat it is a milestone: something that happens by itself."""

    index: int
    working: Working = field(repr=False)
    data: TableStep
    id: str
    seat: str
    end: str
    verb: str
    what: str
    hold: bool
    optional: bool
    after: list["Step"] = field(default_factory=list, repr=False)
    needs: list["Step"] = field(default_factory=list, repr=False)
    prompt: "Step | None" = field(default=None, repr=False)
    reply: "Step | None" = field(default=None, repr=False)
    # A step without which the other end must not answer this signal.
    gate: "Step | None" = field(default=None, repr=False)
    # A call attention and the steps that it opens.
    call: "Step | None" = field(default=None, repr=False)
    purposes: list["Step"] = field(default_factory=list, repr=False)
    earlier: int = 0
    later: int = 0
    # Everything that it needs, directly or not.
    causes: int = 0
    bit: int = 0

    @cached_property
    def act(self) -> str:
        return f"{self.verb} {self.what}".strip()

    @property
    def is_advised(self) -> bool:
        return self.id in self.working.advised

    @property
    def is_vital(self) -> bool:
        """Whether it is what the drill exists to teach, which a detour never is."""
        return self.data.vital and not self.working.detour

    def rings(self, code: str) -> bool:
        return code == self.what or code in self.data.also

    @property
    def button(self) -> str:
        """The button that goes down with its last beat."""
        return self.data.do.partition(" hold ")[2] if self.hold else ""

    @property
    def rule(self) -> str:
        return self.data.rule or self.working.table.rule

    @property
    def number(self) -> str:
        """The manual's number, without the letter of a part."""
        return re.sub(r"(?<=\d)[a-z(].*", "", self.id)

    @property
    def is_attention(self) -> bool:
        return bool(self.purposes or (self.prompt and self.prompt.purposes))

    @property
    def severity(self) -> str:
        if self.data.major or self.is_vital:
            return "major"
        return "minor" if self.data.minor or self.is_attention or self.verb == "release" else "major"

    @property
    def can_be_done_again(self) -> bool:
        """Whether doing it too soon leaves nothing that cannot be put back."""
        leaves_nothing = self.verb in ("bell", "say", "press", "check", "tell", "use", "form")
        return (
            leaves_nothing
            or bool(self.data.refused)
            or self.verb == "switch"
            or self.act == "token surrender"
        )

    @property
    def is_anchor(self) -> bool:
        """Whether doing it shows how far the working has got. Keys, calls and releases do not."""
        return not (self.is_attention or self.verb in ("key", "release") or self.data.never)


def placed(working: Working, data: TableStep) -> Step:
    # "@class" is the Is line clear code of the working's train.
    words = (data.do or data.when).replace("@class", working.data.code).split()
    hold = "hold" in words
    verb, what = words[0], " ".join(words[1 : words.index("hold") if hold else None])
    role = data.seat or data.at
    seat = working.data.seats[role] if data.do else ""
    return Step(
        0, working, data, data.step, seat, working.end(role), verb, what, hold, data.optional or data.never
    )


def shows_at(step: Step, seat: str, script: Mapping[str, Script]) -> bool:
    here, there = step.end.split(":")
    if step.verb == "cue":
        heard_at = script[step.what].heard_at if step.what else (step.end,)
        return any(end.startswith(f"{seat}:") for end in heard_at)
    if step.act == "token withdraw" and not step.data.refused:
        # The far pointer shows it.
        return seat in (here, there)
    if step.verb == "indication":
        return seat == here or (seat == there and step.what in ("tgt", "closed", "on-line"))
    if step.verb == "movement":
        return seat == here or (seat == there and step.what not in AT_THE_PLATFORM)
    return seat == here or (
        seat == there and step.verb in ON_THE_WIRE and step.what != "lamp" and not step.data.refused
    )
