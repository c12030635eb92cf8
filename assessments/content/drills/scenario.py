"""A drill's file worked out for one run: its variant, timetable or failure, and the table that each working uses."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from assessments.content import folders, procedures
from blockworks.datafiles import read

from . import circumstances, custom_options, failure_cues, failure_workings, timetable
from .failure import Failure
from .options import varied

Data = Mapping[str, Any]


def _borrowed(drill: Data, family: str, item: Data | None) -> dict[str, Any]:
    """TS4 lists no circumstances, so each of its faults is the story of one of its own drills."""
    if item is None:
        return dict(drill)
    story = varied(
        read(folders.by_name()[family] / "drills" / f"{item['drill']}.yaml"),
        None,
        item.get("variant"),
        family,
    )
    told: dict[str, Any] = {key: story[key] for key in ("cues", "workings", "following") if key in story}
    return {**drill, **told, "fault": circumstances.revealed(item)}


def _with_failure(drill: Data, family: str, item: Data | None) -> dict[str, Any]:
    """The drill with this circumstance in it, or with none."""
    if item is None:
        return {**drill, "workings": [{"table": "checks"}, {"table": "send-train", "train": "first"}]}
    failure = Failure(drill, family, item)
    revealed = circumstances.revealed(item)
    cues = {
        name: cue | {"who": item["technician"]} if cue.get("who") == "technician" else cue
        for name, cue in drill.get("cues", {}).items()
    }
    return {
        **drill,
        "workings": failure_workings.workings(failure),
        "cues": failure_cues.cues(failure) | cues,
        "fault": revealed,
        **({"following": {"table": "send-train", "train": failure.following}} if failure.following else {}),
    }


def scenario(
    drill: Data,
    instrument: Data,
    instruments: Mapping[str, Data],
    seed: int | None,
    options: Mapping[str, str],
) -> dict[str, Any]:
    found = varied(drill, seed, options.get("variant"), instrument["family"])
    if "timetable" in found:
        found = timetable.expand(found, seed, custom_options.senders(options))
    if "failure" in found:
        family = instrument["family"]
        item = circumstances.chosen(found, family, seed, options)
        found = (
            _borrowed(found, family, item)
            if "faults_from_drills" in found
            else _with_failure(found, family, item)
        )
    letters = found["stations"]
    fitted = {
        pair: instruments[found.get("sections", {}).get("-".join(pair), instrument["id"])]
        for pair in pairwise(letters)
    }

    def in_full(working: Data) -> Data:
        working = {"between": letters[:2], **working}
        left, right = sorted(working["between"], key=letters.index)
        return {**working, "table": procedures.qualified(working["table"], fitted[left, right]["family"])}

    way = -1 if options.get("reverse") == "yes" else 1
    return {
        **found,
        "workings": [in_full(each) for each in (*found["workings"], *found.get("also", []))],
        **({"following": in_full(found["following"])} if "following" in found else {}),
        "fitted": list(fitted.values())[::way],
    }


def with_tables(workings: list[Data]) -> dict[str, Any]:
    """A snapshot's `workings` and `tables`. A part of a table is stored under a key of its own."""
    keyed, tables = [], {}
    for place, working in enumerate(workings):
        steps = procedures.part(working)
        key = (
            working["table"] if steps is procedures.table(working["table"]) else f"{working['table']}#{place}"
        )
        tables[key] = steps
        keyed.append({**working, "key": key})
    return {"workings": keyed, "tables": tables}
