"""The drills on offer, read from the folders of the instruments and rule books."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import TypeVar

from msgspec.structs import replace

from blockworks import instruments
from blockworks.datafiles import BadFile, combined, load

from .. import folders, tables, words
from ..formats.drills import DrillFile, Scenario, Variant
from ..formats.faults import Circumstance
from ..formats.instruments import InstrumentSummary
from ..formats.manifest import FullSharedDrill
from ..formats.tables import Table
from . import circumstances, custom_options, scenario
from .options import SYMPTOM_AT, BadDrill

CASES = "case"

Told = TypeVar("Told", DrillFile, Variant)


@dataclass(frozen=True)
class Drill:
    id: str
    instrument: InstrumentSummary
    data: DrillFile
    path: Path

    @property
    def title(self) -> str:
        return self.data.title

    @property
    def summary(self) -> str:
        return self.data.summary

    @property
    def seats(self) -> tuple[str, ...]:
        return self.data.stations

    @property
    def variants(self) -> dict[str, str]:
        return {name: variant.title for name, variant in (self.data.variants or {}).items()}

    @cached_property
    def settings(self) -> dict[str, custom_options.Setting]:
        """The names, tokens and trains that an instructor may set, by option name."""
        return custom_options.settings(self.data, self.instrument, words.of_book(self.instrument.book))

    @cached_property
    def circumstances(self) -> dict[str, Circumstance]:
        """The failures that a seed or an instructor can put into it."""
        return circumstances.of(self.instrument.family) if self.data.failure == {} else {}

    def options_for(self, people: Collection[str], options: Mapping[str, str]) -> dict[str, str]:
        """The options for a run in which people work those seats and the robot the rest.

        Somebody who works alone gets the symptom, or the robot would make the decision that the drill is for.
        """
        found = {name: value for name, value in options.items() if name != SYMPTOM_AT}
        worked = [seat for seat in self.seats if seat in people]
        if len(worked) == 1 and self.circumstances and not options.get("fault"):
            found[SYMPTOM_AT] = worked[0]
        return found

    def scenario(self, seed: int | None, options: Mapping[str, str]) -> Scenario:
        return scenario.scenario(self.data, self.instrument, _summaries(), seed, options)

    @cached_property
    def tables(self) -> tuple[str, ...]:
        """Every table that it can use, whichever variant is chosen."""
        forms = [self.scenario(None, {"variant": name}) for name in self.variants or [""]]
        forms += [self.scenario(None, {"fault": id}) for id in self.circumstances]
        return tuple(dict.fromkeys(working.table for form in forms for working in form.workings))

    def _whole_tables(self) -> list[Table]:
        for name in set(self.tables).difference(tables.names()):
            raise BadFile(self.path, str(tables.BadReference("table", "table", name, tables.names())))
        return [tables.table(name) for name in self.tables]

    @cached_property
    def rules(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(table.rule for table in self._whole_tables()))

    @cached_property
    def covers(self) -> tuple[str, ...]:
        """Every paragraph that it exercises: those its steps and entries cite, and those it names."""
        cited = [
            rule
            for table in self._whole_tables()
            for rule in (*(step.rule for step in table.steps), *(entry.rule for entry in table.register))
            if rule
        ]
        named = [rule for story in self.data.stories for rule in story.covers or ()]
        listed = [
            rule
            for each in self.circumstances.values()
            for rule in (each.rule, each.resuming, *(each.covers or ()))
        ]
        return tuple(dict.fromkeys([*self.rules, *cited, *named, *listed]))


def _summary(instrument: instruments.Instrument) -> InstrumentSummary:
    manifest = instrument.manifest
    return InstrumentSummary(
        id=instrument.id,
        title=instrument.model.title,
        family=instrument.family.id,
        book=manifest.book,
        phrases=manifest.phrases,
        prelude=manifest.prelude,
        tokens=instrument.model.tokens,
        counters=manifest.counters,
        fittings=manifest.fittings,
        key=manifest.controls.has_key,
    )


@cache
def _summaries() -> dict[str, InstrumentSummary]:
    return {id: _summary(each) for id, each in instruments.by_id().items()}


def summaries() -> dict[str, InstrumentSummary]:
    """Every instrument, by id."""
    return dict(_summaries())


def _for(data: DrillFile, instrument: InstrumentSummary) -> DrillFile:
    """A drill's file as it applies to one instrument."""
    variants = {
        name: each
        for name, each in (data.variants or {}).items()
        if each.only is None or instrument.id in each.only
    }
    data = replace(data, variants=variants if len(variants) > 1 else {})
    differences = (data.for_ or {}).get(instrument.family)
    return combined(DrillFile, data, differences) if differences else data


def _shared(data: DrillFile, own: FullSharedDrill) -> DrillFile:
    """A rule book's drill, with what a family's manifest adds to it."""

    def with_fault(story: Told) -> Told:
        return story if story.failure is None else replace(story, failure={**own.fault, **story.failure})

    variants = {name: with_fault(each) for name, each in (data.variants or {}).items()} | own.variants
    covers = (*(data.covers or ()), *own.covers) if own.covers else data.covers
    return replace(with_fault(data), variants=variants, covers=covers)


@cache
def _on(instrument_id: str) -> dict[str, Drill]:
    instrument = _summaries()[instrument_id]
    folder, added = (
        instruments.families()[instrument.family].folder,
        folders.manifest(instrument.family).shared_drills,
    )
    shared = {path.stem: path for path in folders.of_book(instrument.family).glob("drills/*.yaml")}
    for name in added.keys() - shared.keys():
        raise BadFile(
            folder / "manifest.yaml", str(tables.BadReference("shared_drills", "shared drill", name, shared))
        )
    files = {name: (shared[name], _shared(load(shared[name], DrillFile), own)) for name, own in added.items()}
    # A file in the rule book's folder may instead list its instruments itself.
    files |= {
        name: (path, data) for name, path in shared.items() if (data := load(path, DrillFile)).instruments
    }
    files |= {path.stem: (path, load(path, DrillFile)) for path in folder.glob("drills/*.yaml")}
    found = [
        Drill(f"{instrument_id}/{name}", instrument, _for(data, instrument), path)
        for name, (path, data) in sorted(files.items())
        if data.instruments is None or instrument_id in data.instruments
    ]
    return {each.id: each for each in found}


def _case(path: Path) -> Drill:
    data = load(path, DrillFile)
    named = data.instruments[0] if data.instruments else ""
    if named not in _summaries():
        raise BadFile(path, str(tables.BadReference("instruments", "instrument", named, _summaries())))
    return Drill(f"{CASES}/{path.stem}", _summaries()[named], data, path)


@cache
def _cases() -> dict[str, Drill]:
    """Drills built on an accident. Each has the one instrument that its story needs."""
    found: dict[str, Drill] = {}
    for each in map(_case, folders.files("cases")):
        # A folder that has been copied still has the cases of the original, which `manage.py check` points out.
        if each.instrument.family in folders.families_of(folders.owner_of(each.path)):
            found.setdefault(each.id, each)
    return found


def drills() -> list[Drill]:
    return [*(each for instrument in _summaries() for each in _on(instrument).values()), *_cases().values()]


def drill(id: str) -> Drill:
    instrument = id.partition("/")[0]
    found = _on(instrument) if instrument in _summaries() else _cases()
    if id not in found:
        raise BadDrill(f"There is no drill “{id}”. `manage.py drills` lists them.")
    return found[id]
