"""Reading a snapshot that an earlier release stored. The stored one is never rewritten.

An earlier format has no type of its own, so each step here turns plain data into the plain data of the next.
The scorer may import this, so it must not import `snapshot`, whose preludes import the scorer.
"""

from collections.abc import Callable, Mapping
from typing import Any

from blockworks import instruments
from blockworks.datafiles import Plain, from_json, plain

from . import conduct, tables
from .formats.snapshot import FORMAT, InjectedPlan, Snapshot

__all__ = ["FORMAT", "NewerFormat", "read_plan", "read_snapshot", "upgraded"]

Old = Mapping[str, Any]


def _with_vital_steps(table: Old) -> Old:
    today = tables.table(table["id"]).steps if table["id"] in tables.names() else ()
    vital = {step.step for step in today if step.vital}
    return {**table, "steps": [{**s, "vital": True} if s["step"] in vital else s for s in table["steps"]]}


def _mark_vital_steps(plan: Old) -> Old:
    return {**plan, "tables": {key: _with_vital_steps(table) for key, table in plan["tables"].items()}}


def _with_cause(cue: Old) -> Old:
    """In this drill format 1 had the landslip in the controller's words alone."""
    effects = cue["script"]["do"]
    cause = [["set-fact", {"name": "cause", "value": "obstruction"}] for each in effects if each[0] == "fail"]
    return {**cue, "script": {**cue["script"], "do": [*effects, *cause]}}


def _add_authorities(snapshot: Old) -> Old:
    """Format 2 holds the rule book's authorities, meanings and detours, and marks the vital steps."""
    layout, known = snapshot["layout"], instruments.by_id()
    instrument = known.get(snapshot["id"].partition("/")[0]) or known[layout["sections"][0]["instrument"]]
    fitted = {each["id"]: each["instrument"] for each in layout.get("sections", ())}
    today, stored = plain(conduct.of_line(instrument.family.id, fitted)), snapshot["conduct"]
    # The meanings and detours took the place of these.
    kept = {key: value for key, value in stored.items() if key != "refusal_notes"}
    codes = {key: code for key, code in stored["codes"].items() if key in ("call", "error", "refuse")}
    if snapshot["id"] == "key-token/to-obstruction":
        layout = {**layout, "cues": [_with_cause(cue) for cue in layout["cues"]]}
    return {
        **_mark_vital_steps(snapshot),
        "layout": layout,
        "conduct": today
        | kept
        | {"rules": today["rules"] | stored["rules"], "codes": today["codes"] | codes},
    }


# By the format that each step reads. A step returns new data, and leaves its argument alone.
STEPS: dict[int, Callable[[Old], Old]] = {1: _add_authorities}
PLAN_STEPS: dict[int, Callable[[Old], Old]] = {1: _mark_vital_steps}


class NewerFormat(ValueError):
    """What is stored was written by a later release than this one."""


def _upgraded(data: Old, steps: Mapping[int, Callable[[Old], Old]]) -> Plain:
    stored = data.get("format", 1)
    if stored > FORMAT:
        raise NewerFormat(
            f"This run's drill is stored in format {stored}, and this release reads up to {FORMAT}. "
            "Upgrade Blockworks to open it."
        )
    for number in range(stored, FORMAT):
        data = {**steps[number](data), "format": number + 1}
    return data


def upgraded(snapshot: Plain) -> Plain:
    """The snapshot in today's format. Raises `NewerFormat`."""
    return _upgraded(snapshot, STEPS)


def read_snapshot(snapshot: Snapshot | Plain) -> Snapshot:
    """Raises `NewerFormat`."""
    return snapshot if isinstance(snapshot, Snapshot) else from_json(upgraded(snapshot), Snapshot)


def read_plan(plan: Plain) -> InjectedPlan:
    """Raises `NewerFormat`."""
    return from_json(_upgraded(plan, PLAN_STEPS), InjectedPlan)
