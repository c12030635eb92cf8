"""What the course, tours, happenings and indexes name."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from assessments.content import tours
from assessments.content.drills import catalogue, circumstances
from assessments.content.folders import owner_of
from assessments.content.formats.teaching import CourseFile, CoverageIndex, EntrySources, Happening, Tour
from assessments.scoring import entry_kinds
from blockworks import instruments, rulebooks
from blockworks.datafiles import as_json, load
from blockworks.datafiles.mismatches import list_item
from blockworks.rulebooks import CourseStage

from .references import at, missing, repeated

# The lessons that are no drill.
OTHER_LESSONS = ("bells", "tour", "suspend")


def lessons(key: str, stages: Iterable[CourseStage]) -> Iterator[str]:
    known = [*OTHER_LESSONS, *(drill.id.partition("/")[2] for drill in catalogue.drills())]
    for number, stage in enumerate(stages, 1):
        yield from at(
            list_item(key, number, as_json(stage)), missing("lessons", "drill", stage.lessons, known)
        )


def of_course(path: Path) -> Iterator[str]:
    course, drills = load(path, CourseFile), {each.id: each for each in catalogue.drills()}
    quick = course.quick_start
    yield from at("quick_start", missing("drill", "drill", quick.drill, drills))
    if quick.drill in drills:
        yield from at(
            "quick_start", missing("variant", "variant", quick.variant, drills[quick.drill].variants)
        )
    yield from lessons("stages", course.stages)


def of_entry_sources(path: Path) -> Iterator[str]:
    sources, book = load(path, EntrySources), catalogue.words(owner_of(path))
    yield from missing("entries", "kind of entry", sources.entries, [*book.columns, *entry_kinds.NOT_COLUMNS])
    yield from missing("across_the_page", "note", sources.across_the_page, book.notes)


def of_tour(path: Path) -> Iterator[str]:
    own, whole = load(path, Tour), tours.whole(path)
    yield from repeated("part", [each.part for each in own.parts])
    for instrument in (id for id in instruments.by_id() if tours.path_of(id) == path):
        shown = next(iter(tours.first_view(instrument)["ends"].values()))
        yield from missing("fitted", "key of the view called", own.fitted, shown)
        for part in own.parts:
            yield from at(f"part {part.part}", missing("view", "key of the view called", part.view, shown))
        for part in whole.parts:
            lacking = (key for key, words in (("name", part.name), ("purpose", part.purpose)) if not words)
            yield from (f"part {part.part}: the key “{key}” is missing" for key in lacking)


def of_happenings(path: Path) -> Iterator[str]:
    return repeated("item", [each.id for each in load(path, tuple[Happening, ...])])


def of_index(path: Path) -> Iterator[str]:
    index = load(path, CoverageIndex)
    yield from missing("book", "rule book", index.book, rulebooks.by_id())
    drills = [name for each in catalogue.drills() for name in (each.id, each.id.partition("/")[2])]
    listed = [each.rule for each in circumstances.by_id().values()] + [
        each.rule for each in index.also_listed
    ]
    for number, item in enumerate(index.also_listed, 1):
        same_list = [rule for rule in listed if rule.rpartition("(")[0] == item.rule.rpartition("(")[0]]
        reasons = (
            *missing("after", "item on its list", item.after, same_list),
            *missing("drill", "drill", item.drill, drills),
        )
        yield from at(list_item("also_listed", number, as_json(item)), reasons)
