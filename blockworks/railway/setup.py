"""A line as a drill's layout has it at the start, and the layout of a line as it stands."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from .events import PARTS, frozen
from .line import Line

FIXED = ("date", "habits", "book", "facts")


def start(layout: Mapping[str, Any]) -> Line:
    parts: dict[str, Any] = {
        group: {fields["id"]: part(**fields) for fields in frozen(layout[group])}
        for group, part in PARTS.items()
    }
    return Line(**{name: layout[name] for name in FIXED}, **parts)


def layout(line: Line, time: float) -> dict[str, Any]:
    parts = {group: [asdict(part) for part in getattr(line, group).values()] for group in PARTS}
    return {**{name: getattr(line, name) for name in FIXED}, **parts, "start": time}
