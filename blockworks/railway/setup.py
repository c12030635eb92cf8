"""A line as a drill's layout has it at the start."""

from collections.abc import Mapping
from typing import Any

from .events import frozen
from .line import End, Line, Section, Station, Token, Train


def start(layout: Mapping[str, Any]) -> Line:
    parts = {group: frozen(layout[group]) for group in ("stations", "sections", "ends", "tokens", "trains")}
    return Line(
        date=layout["date"],
        habits=layout["habits"],
        stations={part["id"]: Station(**part) for part in parts["stations"]},
        sections={part["id"]: Section(**part) for part in parts["sections"]},
        ends={part["id"]: End(**part) for part in parts["ends"]},
        tokens={part["id"]: Token(**part) for part in parts["tokens"]},
        trains={part["id"]: Train(**part) for part in parts["trains"]},
        rows={},
    )
