"""What a step table names, and what is named of one."""

from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

from assessments.content import tables
from assessments.content.drills import catalogue
from assessments.content.folders import book_of, owner_of
from assessments.content.formats.tables import (
    ENTRY_LINKS,
    STEP_LINKS,
    Extent,
    Passage,
    StepChange,
    Table,
    TableEntry,
    TableFile,
    TablePart,
    TableStep,
    step_ids,
)
from blockworks import instruments
from blockworks.datafiles import as_json, load
from blockworks.datafiles.mismatches import list_item

from . import controls
from .references import at, missing, repeated
from .vocabulary import Vocabulary, facts

# The links that are looked up in the step's own table alone, and by id alone.
OWN_LINKS = ("until", "during")
# The keys of a drill that list workings.
WORKINGS = ("workings", "also", "danger", "meanwhile", "then_on_paper", "then")


def step_names(table: Table) -> list[str]:
    """A link may name a step by its id or by its act."""
    acts = [(step.do or step.when).partition(" hold")[0] for step in table.steps]
    return [*(step.step for step in table.steps), *acts]


def links(key: str, ids: Collection[str], own: Table, named: Mapping[str, list[Table]]) -> Iterator[str]:
    """`named` has the tables of each working whose steps may be named as "name.id"."""
    for id in ids:
        name, _dot, step = id.rpartition(".")
        if not name:
            known = [each.step for each in own.steps] if key in OWN_LINKS else step_names(own)
            yield from missing(key, "step", step, known)
        elif name not in named:
            yield from missing(key, "working called", name, named)
        else:
            known = [each for table in named[name] for each in step_names(table)]
            yield from missing(key, f"step in the working “{name}” called", step, known)


def named_anywhere(book: str) -> dict[str, list[Table]]:
    """A suspension may open in any drill, and has the same name in all."""
    return {"suspend": [tables.table(name) for name in [f"{book}/suspend"] if name in tables.names()]}


def _named_in_drills(book: str) -> dict[str, list[Table]]:
    """A table may name the steps of a working that some drill puts beside it."""
    found = {
        (working.name, tables.qualified(working.table, drill.instrument.family))
        for drill in catalogue.drills()
        if drill.instrument.book == book
        for story in drill.data.stories
        for key in WORKINGS
        for working in getattr(story, key) or ()
        if working.name
    }
    named = named_anywhere(book)
    for name, table in found:
        named.setdefault(name, []).extend([tables.table(table)] if table in tables.names() else [])
    return named


def _keys(
    step: TableStep | StepChange, table: Table, vocabulary: Vocabulary, named: Mapping[str, list[Table]]
) -> Iterator[str]:
    for key in (*STEP_LINKS, "seat", "at", "do", "when", "undone_by", "only_if", "needed_if"):
        if not isinstance(value := getattr(step, key), str | tuple):
            continue
        if key in STEP_LINKS:
            yield from links(key, step_ids(value), table, named)
        elif key in ("seat", "at"):
            yield from missing(key, "role", value, table.roles)
        elif key in ("only_if", "needed_if"):
            yield from facts(key, value, table.roles)
        else:
            yield from vocabulary.acts(key, value)


def _extent(
    extent: Extent, source: Table, result: Table, vocabulary: Vocabulary, named: Mapping[str, list[Table]]
) -> Iterator[str]:
    """The steps that it picks are the `source`'s, and those that its changes name are the `result`'s."""
    ids, what = [step.step for step in source.steps], f"step in {source.id} called"
    yield from missing("without", what, extent.without, ids)
    yield from missing("change", what, extent.change, ids)
    for id, change in (extent.change or {}).items():
        yield from at(f"change {id}", _keys(change, result, vocabulary, named))


def of_part(
    part: TablePart, family: str, vocabulary: Vocabulary, named: Mapping[str, list[Table]]
) -> Iterator[str]:
    name = tables.qualified(part.table, family)
    if name not in tables.names():
        yield from missing("table", "table", name, tables.names())
        return
    whole = tables.table(name)
    known = [*(step.step for step in whole.steps), *whole.marks]
    for key, id in ("from", part.from_), ("to", part.to), ("tries", part.tries):
        yield from missing(key, f"step in {name} called", id, known)
    yield from _extent(part, whole, whole, vocabulary, named)


def _is_whole(step: TableStep) -> Iterator[str]:
    if not ((step.do and step.seat and not step.when) or (step.when and step.at and not step.do)):
        yield f"step {step.step}: it needs “seat” and “do”, or else “at” and “when”"
    if step.undone_by and not step.until:
        yield f"step {step.step}: “undone_by” needs “until”"


def _entry(entry: TableEntry, table: Table, vocabulary: Vocabulary) -> Iterator[str]:
    if bool(entry.column) == bool(entry.note):
        yield "column: it needs this or “note”, and not both"
    yield from missing("column", "column", entry.column, vocabulary.words.columns)
    yield from missing("note", "note", entry.note, vocabulary.words.notes)
    yield from missing("seat", "role", entry.seat, table.roles)
    for key in ENTRY_LINKS:
        yield from missing(key, "step", getattr(entry, key), [step.step for step in table.steps])


def of_file(path: Path) -> Iterator[str]:
    owner, own = owner_of(path), load(path, TableFile)
    if len(own.roles) != 2:
        yield "roles: a table has two"
        return
    table, vocabulary = tables.table(f"{owner}/{path.stem}"), Vocabulary(book_of(owner))
    ids, named = [step.step for step in table.steps], _named_in_drills(book_of(owner))
    yield from repeated("step", ids)
    yield from missing("marks", "step", own.marks.values(), ids)
    for step in table.steps:
        yield from _is_whole(step)
        if family := instruments.families().get(owner):
            yield from at(f"step {step.step}", controls.fitted("do", [step.do], family.manifest.controls))
    for number, item in enumerate(own.steps, 1):
        if isinstance(item, TableStep):
            yield from at(f"step {item.step}", _keys(item, table, vocabulary, named))
        elif isinstance(item, Passage):
            source, place = (
                tables.table(tables.qualified(item.take, owner)),
                list_item("steps", number, as_json(item)),
            )
            yield from at(place, _extent(item, source, table, vocabulary, named))
            if not tables.within(source, item):
                yield f"{place}: it takes no steps"
    for number, entry in enumerate(own.register, 1):
        yield from at(list_item("register", number, as_json(entry)), _entry(entry, table, vocabulary))
