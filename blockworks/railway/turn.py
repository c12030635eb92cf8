"""The working-out of one act: changes pile up, and each event takes those made since the last."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from .events import Change, Event, changed
from .line import GROUPS, End, Line, Part
from .words import Text


@dataclass(frozen=True, slots=True)
class Act:
    """`stamp` is in wall seconds and serves the rhythm of bells alone."""

    seat: str
    verb: str
    what: str = ""
    end: str = ""
    args: Mapping[str, str] = field(default_factory=dict)
    stamp: float = 0.0


class BadAct(ValueError):
    """Not an act at all. Nothing is logged."""

    def __init__(self, template: str, /, **params: Any) -> None:
        self.text = Text(template, params)
        super().__init__(self.text.render())


class Refused(Exception):
    """The act cannot be done. `lock` names what held it; raise it before changing anything."""

    def __init__(self, lock: str, template: str, /, **params: Any) -> None:
        self.lock = lock
        self.text = Text(template, params)
        super().__init__(lock)


class Turn:
    def __init__(self, line: Line, time: float) -> None:
        self.line = line
        self.time = time
        self.events: list[Event] = []
        self._changes: list[Change] = []
        # How many of the events the staff have taken note of.
        self.noted = 0

    def end(self, act: Act) -> End:
        return self.line.ends[act.end]

    def set(self, part: Part, **fields: Any) -> None:
        group = GROUPS[type(part)]
        now = getattr(self.line, group)[part.id]
        if fields := {name: value for name, value in fields.items() if getattr(now, name) != value}:
            self._change((group, part.id, fields))

    def add(self, kind: type[Part], id: str, **fields: Any) -> None:
        self._change((GROUPS[kind], id, fields))

    def _change(self, change: Change) -> None:
        self.line = changed(self.line, change)
        self._changes.append(change)

    def emit(self, kind: str, what: str, seat: str, end: str, /, **data: Any) -> None:
        self.events.append(Event(kind, what, seat, end, self.time, data, tuple(self._changes)))
        self._changes.clear()

    def refuse(self, act: Act, refusal: Refused, **data: Any) -> None:
        reason = refusal.text.as_json()
        self.emit(
            "refused",
            act.what,
            act.seat,
            act.end,
            verb=act.verb,
            args=dict(act.args),
            lock=refusal.lock,
            reason=reason,
            **data,
        )

    def flush(self) -> None:
        """Record changes that no event tells of, and that nobody at a desk can notice."""
        if self._changes:
            self.emit("unseen", "", "", "")

    def did(self, act: Act, /, **data: Any) -> None:
        if act.args:
            data.setdefault("args", dict(act.args))
        self.emit(act.verb, act.what, act.seat, act.end, **data)


@dataclass(frozen=True, slots=True)
class Verb:
    """`whats` is a pattern for the words after the verb, and `args` names what may come with them.

    With `args` None, the names depend on the rule book and `check` looks at them.
    """

    do: Callable[[Turn, Act], None]
    whats: str = ""
    args: tuple[str, ...] | None = ()
    at_desk: bool = True
    # A further check, given whether the act came from a desk. It raises BadAct.
    check: Callable[[Act, Line, bool], None] | None = None
