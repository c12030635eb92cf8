"""Reading a snapshot that an earlier release stored. The stored one is never rewritten.

The scorer may import this, so it must not import `snapshot`, whose preludes import the scorer.
"""

from collections.abc import Callable, Mapping
from typing import Any

from assessments.content import procedures

from .drills import library

Data = Mapping[str, Any]

FORMAT = 2


def _with_vital_steps(table: Data) -> Data:
    today = procedures.table(table["id"])["steps"] if table["id"] in procedures.names() else []
    vital = {step["step"] for step in today if step.get("vital")}
    return {**table, "steps": [{**s, "vital": True} if s["step"] in vital else s for s in table["steps"]]}


def _with_cause(cue: Data) -> Data:
    """In this drill format 1 had the landslip in the controller's words alone."""
    effects = cue["script"]["do"]
    cause = [["set-fact", {"name": "cause", "value": "obstruction"}] for each in effects if each[0] == "fail"]
    return {**cue, "script": {**cue["script"], "do": [*effects, *cause]}}


def _add_authorities(snapshot: Data) -> Data:
    """Format 2 holds the rule book's authorities, meanings and detours, and marks the vital steps."""
    layout = snapshot["layout"]
    named = snapshot["id"].partition("/")[0]
    instrument = (
        library.instruments().get(named) or library.instruments()[layout["sections"][0]["instrument"]]
    )
    today, stored = library.conduct(instrument["family"], layout), snapshot["conduct"]
    if snapshot["id"] == "key-token/to-obstruction":
        layout = {**layout, "cues": [_with_cause(cue) for cue in layout["cues"]]}
    return {
        **snapshot,
        "layout": layout,
        "conduct": {**today, **stored, **{key: today[key] | stored[key] for key in ("rules", "codes")}},
        "tables": {key: _with_vital_steps(table) for key, table in snapshot["tables"].items()},
    }


# By the format that each step reads. A step returns a new snapshot, and leaves its argument alone.
STEPS: dict[int, Callable[[Data], Data]] = {1: _add_authorities}


class NewerFormat(ValueError):
    """What is stored was written by a later release than this one."""


def upgraded(snapshot: Data) -> Data:
    """The snapshot in today's format. Raises `NewerFormat`."""
    stored = snapshot.get("format", 1)
    if stored > FORMAT:
        raise NewerFormat(
            f"This run's drill is stored in format {stored}, and this release reads up to {FORMAT}. "
            "Upgrade Blockworks to open it."
        )
    for number in range(stored, FORMAT):
        snapshot = {**STEPS[number](snapshot), "format": number + 1}
    return snapshot
