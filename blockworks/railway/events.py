"""What happened, and the changes it made. Folding stored events needs no engine."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from .line import GROUPS, Line

# The group of a part, its id, and its fields' new values.
Change = tuple[str, str, Mapping[str, Any]]

PARTS = {group: part for part, group in GROUPS.items()}


@dataclass(frozen=True, slots=True)
class Event:
    """An act's event has the act's verb as its `kind`. What happens by itself has no `seat`."""

    kind: str
    what: str
    seat: str
    end: str
    time: float
    data: Mapping[str, Any] = field(default_factory=dict)
    changes: tuple[Change, ...] = ()

    def as_json(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "what": self.what,
            "seat": self.seat,
            "end": self.end,
            "time": self.time,
            "data": self.data,
            "changes": self.changes,
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Event":
        changes = tuple((group, id, frozen(fields)) for group, id, fields in stored["changes"])
        return cls(**{**stored, "changes": changes})


def frozen(value: Any) -> Any:
    """JSON's lists as the tuples that parts hold."""
    if isinstance(value, list | tuple):
        return tuple(frozen(item) for item in value)
    if isinstance(value, dict):
        return {key: frozen(item) for key, item in value.items()}
    return value


def changed(line: Line, change: Change) -> Line:
    group, id, fields = change
    parts = getattr(line, group)
    part = replace(parts[id], **fields) if id in parts else PARTS[group](id=id, **fields)
    update: dict[str, Any] = {group: {**parts, id: part}}
    return replace(line, **update)


def evolve(line: Line, events: Iterable[Event]) -> Line:
    for event in events:
        for change in event.changes:
            line = changed(line, change)
    return line
