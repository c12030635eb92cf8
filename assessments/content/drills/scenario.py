"""A drill's file worked out for one run: its variant, timetable or failure, and the table that each working uses."""

from collections.abc import Mapping
from itertools import pairwise

from msgspec.structs import replace

from assessments.content import folders, tables
from blockworks.datafiles import as_json, combined, from_json, load

from ..formats.drills import DrillFile, DrillWorking, Scenario, Story
from ..formats.faults import Circumstance
from ..formats.instruments import InstrumentSummary
from . import circumstances, custom_options, failure_cues, failure_workings, timetable
from .failure import Failure
from .options import SYMPTOM_AT, seats, varied


def _story_file(family: str, item: Circumstance) -> DrillFile:
    drills = {path.stem: path for path in folders.by_name()[family].glob("drills/*.yaml")}
    if item.drill not in drills:
        raise circumstances.bad_item(
            family, item, tables.BadReference("drill", "drill", item.drill or "", drills)
        )
    return load(drills[item.drill], DrillFile)


def _borrowed(drill: Scenario, family: str, item: Circumstance | None) -> Scenario:
    """TS4 lists no circumstances, so each of its faults is the story of one of its own drills."""
    if item is None:
        return drill
    story = varied(_story_file(family, item), None, item.variant, family)
    told = Story(cues=story.cues, workings=story.workings or None, following=story.following)
    return combined(Scenario, drill, told, fault=circumstances.revealed(item))


def _with_failure(drill: Scenario, family: str, item: Circumstance | None) -> Scenario:
    """The drill with this circumstance in it, or with none."""
    if item is None:
        return replace(
            drill, workings=(DrillWorking(table="checks"), DrillWorking(table="send-train", train="first"))
        )
    failure = Failure(drill, family, item)
    cues = {
        name: replace(cue, who=item.technician) if cue.who == "technician" else cue
        for name, cue in (drill.cues or {}).items()
    }
    return replace(
        drill,
        workings=failure_workings.workings(failure),
        cues=failure_cues.cues(failure) | cues,
        fault=circumstances.revealed(item),
        following=DrillWorking(table="send-train", train=failure.following)
        if failure.following
        else drill.following,
    )


def scenario(
    drill: DrillFile,
    instrument: InstrumentSummary,
    instruments: Mapping[str, InstrumentSummary],
    seed: int | None,
    options: Mapping[str, str],
) -> Scenario:
    family = instrument.family
    found = varied(drill, seed, options.get("variant"), family)
    if found.timetable:
        # By way of plain data, since programs lengthen a shift by wrapping this function.
        found = from_json(timetable.expand(as_json(found), seed, custom_options.senders(options)), Scenario)
    if found.failure is not None:
        played = {seat: letter for letter, seat in seats(found, options).items()}
        item = circumstances.chosen(found, family, seed, options, played.get(options.get(SYMPTOM_AT, ""), ""))
        found = (_borrowed if found.faults_from_drills else _with_failure)(found, family, item)
    letters, others = found.stations, found.sections or {}
    fitted = {pair: instruments[others.get("-".join(pair), instrument.id)] for pair in pairwise(letters)}

    def in_full(working: DrillWorking) -> DrillWorking:
        between = working.between or (letters[0], letters[1])
        left, right = sorted(between, key=letters.index)
        return replace(
            working, between=between, table=tables.qualified(working.table, fitted[left, right].family)
        )

    way = -1 if options.get("reverse") == "yes" else 1
    return replace(
        found,
        workings=tuple(in_full(each) for each in (*found.workings, *(found.also or ()))),
        following=found.following and in_full(found.following),
        fitted=tuple(fitted.values())[::way],
    )
