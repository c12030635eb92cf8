"""A run as each desk saw it, from the stored events alone.

A frame is the events of one instant. It holds only what changed at each desk, so a recording grows
in step with its run.
"""

from collections.abc import Mapping
from itertools import groupby

from blockworks.live import log
from blockworks.models import Run
from blockworks.railway import notices, setup, view
from blockworks.railway.events import evolve
from blockworks.railway.view_types import View
from blockworks.railway.words import Translate


def _changed(old: Mapping[str, object], new: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in new.items() if old.get(name) != value}


def _difference(old: View, new: View) -> dict[str, object]:
    changed = _changed(old, new)
    if "ends" in changed:
        changed["ends"] = {key: _changed(old["ends"][key], end) for key, end in new["ends"].items()}
    return changed


def record(run: Run, translate: Translate) -> dict[str, object]:
    """`event` is the index of a frame's first event. The first frame is each desk as the drill began."""
    drill = run.opening
    line, time = setup.start(drill.layout), drill.layout.start
    views = {seat: view.view(line, seat) for seat in drill.seats}
    opening = {seat: {"view": seen, "rows": view.rows(line, seat)} for seat, seen in views.items()}
    frames, count = [{"time": time, "event": -1, "desks": opening}], 0
    for entry in log.entries(run.pk):
        for instant, group in groupby(entry.events, key=lambda event: event.time):
            events = list(group)
            line, time, desks = evolve(line, events), max(time, instant), {}
            for seat, old in views.items():
                views[seat] = view.view(line, seat)
                parts = {
                    "view": _difference(old, views[seat]),
                    "rows": view.rows(line, seat, events),
                    "notices": notices.notices(line, seat, events, translate),
                }
                desks[seat] = {name: part for name, part in parts.items() if part}
            frames.append({"time": time, "event": count, "desks": desks})
            count += len(events)
    return {"frames": frames}
