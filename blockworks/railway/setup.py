"""A line as a drill's layout has it at the start, and the layout of a line as it stands."""

from typing import Any

from blockworks.datafiles import Plain, from_json

from .events import PARTS
from .layout import Layout
from .line import Line


def start(layout: Layout | Plain) -> Line:
    laid = from_json(layout, Layout)
    parts: dict[str, Any] = {group: {part.id: part for part in getattr(laid, group)} for group in PARTS}
    return Line(laid.date, laid.habits, laid.book, laid.facts, **parts)


def layout(line: Line, time: float) -> Layout:
    parts: dict[str, Any] = {group: tuple(getattr(line, group).values()) for group in PARTS}
    return Layout(date=line.date, start=time, habits=line.habits, book=line.book, facts=line.facts, **parts)
