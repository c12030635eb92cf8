"""What the lists of failures and their stages name."""

import re
from collections.abc import Iterator
from pathlib import Path

from assessments.content import tables
from assessments.content.drills import catalogue, circumstances, failure
from assessments.content.drills.catalogue import Drill
from assessments.content.folders import book_of, families_of, owner_of
from assessments.content.formats.faults import FaultItem, FaultList, Stage, StoppingPoint
from blockworks import instruments
from blockworks.datafiles import load

from . import drills
from .references import at, missing
from .vocabulary import Vocabulary

# A failure is told in these terms, whatever the drill calls its stations.
ENDS, TRAINS = ("X:Y", "Y:X"), ("first", "second")


def _stopping_point(point: StoppingPoint, table: str, families: list[str]) -> Iterator[str]:
    """Not every family has every stage."""
    found = [tables.table(name) for family in families if (name := f"{family}/{table}") in tables.names()]
    known = [id for each in found for id in (*each.marks, *(step.step for step in each.steps))]
    for key, ids in ("to", point.to), ("tries", point.tries), ("without", point.without):
        yield from missing(key, f"step in {table} called", ids, known)


def _stage(stage: Stage, families: list[str], vocabulary: Vocabulary) -> Iterator[str]:
    yield from _stopping_point(stage, "send-train", families)
    yield from at("cancel", _stopping_point(stage.cancel, "cancel", families) if stage.cancel else ())
    yield from vocabulary.events("when", filter(None, [stage.when]), ENDS, TRAINS)
    yield from missing("shunt_key", "station", stage.shunt_key, ("X", "Y"))


def of_stages(path: Path) -> Iterator[str]:
    """A stage may be one that none of this book's families has yet. `of_list` checks those that are used."""
    families, vocabulary = list(instruments.families()), Vocabulary(owner_of(path))
    for name, stage in load(path, dict[str, Stage]).items():
        yield from at(name, _stage(stage, families, vocabulary))


def _borrowed_story(item: FaultItem, drill: Drill) -> Iterator[str]:
    folder = instruments.families()[drill.instrument.family].folder
    own = {each.path.stem: each for each in catalogue.drills() if folder in each.path.parents}
    yield from missing("drill", "drill", item.drill, own)
    yield from missing("at", "station", item.at, drill.seats)
    yield from missing(
        "stage", "stage", item.stage, [each for some, _ in circumstances.STAGES_PASSED for each in some]
    )
    if item.drill in own:
        yield from missing("variant", "variant", item.variant, own[item.drill].variants)


def _item(item: FaultItem, drill: Drill) -> Iterator[str]:
    family, vocabulary = drill.instrument.family, Vocabulary(drill.instrument.book)
    trains = list(drill.scenario(None, {"fault": circumstances.NONE}).trains or ())
    yield from _stage(item, [family], vocabulary)
    yield from missing("stage", "stage", item.stage, failure.stages(family))
    yield from missing("at", "station", item.at, ("X", "Y"))
    yield from missing("cause", "cause", item.cause, vocabulary.choices("cause"))
    yield from missing("dead", "means of communication", item.dead, vocabulary.choices("means"))
    yield from missing("form", "form", item.form, vocabulary.words.forms)
    yield from missing("custody", "token or lock", item.custody, ("token", "tgt", "tcf"))
    yield from missing("special", "train", item.special, trains)
    yield from missing("on_ticket", "train", item.on_ticket, trains)
    yield from vocabulary.acts("turns", item.turns)
    yield from vocabulary.events("shown_by", filter(None, [item.shown_by]), ENDS, trains)
    for key, effects in ("arm", item.arm), ("strike", item.strike), ("clear", item.clear):
        yield from vocabulary.effects(key, effects, ENDS, trains)


def of_list(path: Path) -> Iterator[str]:
    listed = load(path, FaultList)
    if bool(listed.rule) == bool(listed.cite) or re.findall("%.?", listed.cite) not in ([], ["%s"]):
        yield "rule: it needs this, or else a “cite” with one %s"
        return
    yield from missing("family", "family", listed.family, families_of(book_of(owner_of(path))))
    users = [id for id in families_of(owner_of(path)) if circumstances.lists_for(id)[path.stem] == path]
    served = [each for each in catalogue.drills() if each.instrument.family in users]
    for key, item in listed.items.items():
        id = f"{path.stem}-{key}"
        # One drill for each family will do, since a family's instruments share their tables.
        for drill in {each.instrument.family: each for each in served if id in each.circumstances}.values():
            whole = drill.circumstances[id]
            wrong = list((_borrowed_story if drill.data.faults_from_drills else _item)(item, drill))
            if not drill.data.faults_from_drills:
                wrong += ["cause: it needs one"] * (whole.cause is None)
                wrong += ["cleared: it needs this, since the station masters resume"] * (
                    whole.resume == "self" and whole.cleared is None
                )
            yield from at(f"item {key}", wrong or drills.built(drill, {"fault": id}))
