"""A fault that an instructor puts into a run already under way."""

import json
from collections.abc import Sequence

from blockworks.datafiles import Plain, as_json, combined
from blockworks.railway.acts import Act
from blockworks.railway.cues import words_of
from blockworks.railway.events import Event

from ..formats.faults import Circumstance
from ..formats.snapshot import InjectedPlan, Snapshot
from ..upgrades import read_snapshot
from . import catalogue, circumstances, stored_layout
from .options import BadDrill


def still_possible(snapshot: Snapshot, events: Sequence[Event]) -> dict[str, Circumstance]:
    """The circumstances whose moment is still to come. A run takes one, and only if it has none of its own."""
    if not snapshot.injectable or any(event.kind == "inject" for event in events):
        return {}
    cast = str.maketrans("".join(snapshot.workings[0].seats.values()), "XY")
    happened = [words_of(event).translate(cast) for event in events]
    reached = [
        place
        for place, (_, marks) in enumerate(circumstances.STAGES_PASSED)
        if any(words.startswith(f"{mark} ") for words in happened for mark in marks)
    ]
    passed = {
        stage for stages, _ in circumstances.STAGES_PASSED[: max(reached, default=-1) + 1] for stage in stages
    }
    family = catalogue.drill(snapshot.id).instrument.family
    return {id: each for id, each in circumstances.of(family).items() if each.stage not in passed}


def available(snapshot: Snapshot | Plain, events: Sequence[Event]) -> dict[str, Plain]:
    """`still_possible` as plain data."""
    return {id: as_json(each) for id, each in still_possible(read_snapshot(snapshot), events).items()}


def act(snapshot: Snapshot | Plain, events: Sequence[Event], fault: str) -> Act:
    sound = read_snapshot(snapshot)
    if fault not in still_possible(sound, events):
        raise BadDrill(f"The fault “{fault[:60]}” cannot be put into this run now.")
    faulty = read_snapshot(catalogue.build(sound.id, sound.seed, {**sound.options, "fault": fault}))
    known = {cue.id for cue in sound.layout.cues}
    # In the format of `cues.Injection`, with each cue as a layout stores it.
    added = {
        "cues": [stored_layout.briefly(cue) for cue in faulty.layout.cues if cue.id not in known],
        "plan": as_json(combined(InjectedPlan, faulty)),
    }
    return Act("", "inject", fault, args={"added": json.dumps(added)})
