"""A fault that an instructor puts into a run already under way."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from blockworks.railway.acts import Act
from blockworks.railway.cues import words_of
from blockworks.railway.events import Event

from . import catalogue, circumstances
from .options import BadDrill

Data = Mapping[str, Any]


def _built(snapshot: Data, fault: str) -> dict[str, Any]:
    return catalogue.build(snapshot["id"], snapshot["seed"], {**snapshot["options"], "fault": fault})


def available(snapshot: Data, events: Sequence[Event]) -> dict[str, Data]:
    """The circumstances whose moment is still to come. A run takes one, and only if it has none of its own."""
    if not snapshot.get("injectable") or any(event.kind == "inject" for event in events):
        return {}
    cast = str.maketrans("".join(snapshot["workings"][0]["seats"].values()), "XY")
    happened = [words_of(event).translate(cast) for event in events]
    reached = [
        place
        for place, (_, marks) in enumerate(circumstances.STAGES_PASSED)
        if any(words.startswith(f"{mark} ") for words in happened for mark in marks)
    ]
    passed = {
        stage for stages, _ in circumstances.STAGES_PASSED[: max(reached, default=-1) + 1] for stage in stages
    }
    family = catalogue.drill(snapshot["id"]).instrument["family"]
    return {id: each for id, each in circumstances.of(family).items() if each["stage"] not in passed}


def act(snapshot: Data, events: Sequence[Event], fault: str) -> Act:
    if fault not in available(snapshot, events):
        raise BadDrill(f"The fault “{fault[:60]}” cannot be put into this run now.")
    faulty = _built(snapshot, fault)
    known = {cue["id"] for cue in snapshot["layout"]["cues"]}
    added = {
        "cues": [cue for cue in faulty["layout"]["cues"] if cue["id"] not in known],
        "plan": {
            key: faulty[key]
            for key in ("format", "workings", "tables", "fault", "following")
            if key in faulty
        },
    }
    return Act("", "inject", fault, args={"added": json.dumps(added)})
