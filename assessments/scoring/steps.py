"""A table being worked, its steps, and which stations can see or hear each."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from blockworks.railway.notices import AT_THE_PLATFORM, ON_THE_WIRE

Data = Mapping[str, Any]


@dataclass(eq=False)
class Working:
    """One table, worked once between two stations."""

    index: int
    data: Data
    table: Data
    steps: dict[str, "Step"] = field(default_factory=dict)
    mask: int = 0
    # The detour that it is part of.
    detour: str = ""
    # The detours that must be over before it begins, and one that is holding it up part of the way through.
    follows: list["Working"] = field(default_factory=list, repr=False)
    held_by: "Working | None" = field(default=None, repr=False)
    # It was given up part of the way through, and another working took over its train.
    is_cut: bool = False
    # By id: steps that are no longer wanted, that the coach leads but nobody must do, and that were added because
    # the news that should have stopped the table never came.
    dropped: set[str] = field(default_factory=set)
    advised: set[str] = field(default_factory=set)
    carried_on: set[str] = field(default_factory=set)

    @property
    def train(self) -> str:
        return str(self.data["train"])

    @property
    def first_end(self) -> str:
        return self.end(next(iter(self.data["seats"])))

    @property
    def first_step(self) -> "Step":
        return next(step for step in self.steps.values() if step.id != "here")

    @property
    def sender(self) -> str:
        """The end that its train starts from."""
        roles = (step["at"] for step in self.table["steps"] if step.get("when") == "movement section")
        return self.end(role) if (role := next(roles, None)) else self.first_end

    @cached_property
    def registered(self) -> set[str]:
        """The steps that its register entries name."""
        named = (value for entry in self.table["register"] for value in entry.values())
        return {str(id) for value in named for id in (value if isinstance(value, list) else [value])}

    def step_for(self, act: str) -> "Step | None":
        return next((step for step in self.steps.values() if step.act == act), None)

    def end(self, role: str) -> str:
        seats = self.data["seats"]
        far = next(seat for other, seat in seats.items() if other != role)
        return f"{seats[role]}:{far}"


@dataclass(eq=False)
class Step:
    """A line of a table. With no seat it is a milestone: something that happens by itself."""

    index: int
    working: Working = field(repr=False)
    data: Data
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
        return bool(self.data.get("vital")) and not self.working.detour

    def rings(self, code: str) -> bool:
        return code == self.what or code in self.data.get("also", ())

    @property
    def button(self) -> str:
        """The button that goes down with its last beat."""
        return str(self.data["do"].partition(" hold ")[2]) if self.hold else ""

    @property
    def rule(self) -> str:
        return str(self.data.get("rule") or self.working.table["rule"])

    @property
    def number(self) -> str:
        """The manual's number, without the letter of a part."""
        return re.sub(r"(?<=\d)[a-z(].*", "", self.id)

    @property
    def is_attention(self) -> bool:
        return bool(self.purposes or (self.prompt and self.prompt.purposes))

    @property
    def severity(self) -> str:
        if self.data.get("major") or self.is_vital:
            return "major"
        return "minor" if self.data.get("minor") or self.is_attention or self.verb == "release" else "major"

    @property
    def is_anchor(self) -> bool:
        """Whether doing it shows how far the working has got. Keys, calls and releases do not."""
        return not (self.is_attention or self.verb in ("key", "release") or "never" in self.data)


def placed(working: Working, data: Data) -> Step:
    # "@class" is the Is line clear code of the working's train.
    words = (data.get("do") or data["when"]).replace("@class", working.data.get("code", "")).split()
    hold = "hold" in words
    verb, what = words[0], " ".join(words[1 : words.index("hold") if hold else None])
    role = data.get("seat") or data["at"]
    seat = working.data["seats"][role] if "do" in data else ""
    return Step(
        0,
        working,
        data,
        data["step"],
        seat,
        working.end(role),
        verb,
        what,
        hold,
        bool(data.keys() & {"optional", "never"}),
    )


def shows_at(step: Step, seat: str, script: Data) -> bool:
    here, there = step.end.split(":")
    if step.verb == "cue":
        heard_at = script[step.what]["heard_at"] if step.what else [step.end]
        return any(end.startswith(f"{seat}:") for end in heard_at)
    if step.act == "token withdraw" and not step.data.get("refused"):
        # The far pointer shows it.
        return seat in (here, there)
    if step.verb == "indication":
        return seat == here or (seat == there and step.what in ("tgt", "closed", "on-line"))
    if step.verb == "movement":
        return seat == here or (seat == there and step.what not in AT_THE_PLATFORM)
    return seat == here or (
        seat == there and step.verb in ON_THE_WIRE and step.what != "lamp" and not step.data.get("refused")
    )
