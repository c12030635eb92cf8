"""What happened, and the changes it made. Folding stored events needs no engine."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, fields
from functools import cache
from operator import attrgetter
from typing import Any, TypeVar

from blockworks.datafiles import from_json

from .line import GROUPS, Line

# The group of a part, its id, and its fields' new values.
Change = tuple[str, str, Mapping[str, Any]]

T = TypeVar("T")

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
        changes = tuple((group, id, frozen(values)) for group, id, values in stored["changes"])
        return cls(**{**stored, "changes": changes})


def frozen(value: Any) -> Any:
    """JSON's lists as the tuples that parts hold."""
    if isinstance(value, list | tuple):
        return tuple(frozen(item) for item in value)
    if isinstance(value, dict):
        return {key: frozen(item) for key, item in value.items()}
    return value


@cache
def _shape(kind: Any) -> tuple[Callable[[Any], Any], dict[str, int]]:
    names = [each.name for each in fields(kind)]
    return attrgetter(*names), {name: place for place, name in enumerate(names)}


def altered(old: T, new: Mapping[str, Any]) -> T:
    """`dataclasses.replace` without its look at every field, since each act needs several."""
    kind: Any = type(old)
    read, places = _shape(kind)
    values = list(read(old))
    for name, value in new.items():
        values[places[name]] = value
    made: T = kind(*values)
    return made


def changed(line: Line, change: Change) -> Line:
    group, id, values = change
    parts = getattr(line, group)
    part = altered(parts[id], values) if id in parts else from_json({"id": id, **values}, PARTS[group])
    return altered(line, {group: {**parts, id: part}})


def evolve(line: Line, events: Iterable[Event]) -> Line:
    for event in events:
        for change in event.changes:
            line = changed(line, change)
    return line
