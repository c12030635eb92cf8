"""Indexes of the manuals, one file each, and the drills that exercise each item. The results are for templates."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from assessments.content import folders
from assessments.content.drills import catalogue, circumstances
from assessments.content.drills.catalogue import Drill
from assessments.content.formats.faults import Circumstance
from assessments.content.formats.teaching import CoverageIndex, ListedParagraph, Paragraph
from blockworks.datafiles import as_json, load


def is_within(cited: str, rule: str) -> bool:
    """4.11(ii) is within 4.11; 4.11 is not within 4.1, nor 4.28(ii) within 4.28(i)."""
    return cited == rule or cited.startswith((f"{rule}(", f"{rule}."))


def _cited(drill: Drill) -> list[str]:
    """A drill may borrow a table and cite some of its steps to another paragraph."""
    changed = [
        step.rule
        for story in drill.data.stories
        for working in story.workings or ()
        for step in (working.change or {}).values()
        if isinstance(step.rule, str)
    ]
    return list(dict.fromkeys([*drill.covers, *changed]))


def exercises(drill: Drill, rule: str) -> bool:
    return any(is_within(cited, rule) for cited in _cited(drill))


class _Index(NamedTuple):
    id: str
    # The family or rule book in whose folder it is.
    owner: str
    data: CoverageIndex

    def serves(self, drill: Drill) -> bool:
        return self.owner in (drill.instrument.family, drill.instrument.book)


def _indexes() -> list[_Index]:
    """One whose file has the name of an earlier one is known by its folder's name as well."""
    found: dict[str, _Index] = {}
    for path in folders.files("coverage"):
        owner = folders.owner_of(path)
        id = f"{owner}-{path.stem}" if path.stem in found else path.stem
        found[id] = _Index(id, owner, load(path, CoverageIndex))
    return list(found.values())


def _alike(drills: list[Drill]) -> set[str]:
    """Drills of one title are told apart by their instruments."""
    titles = [drill.title for drill in drills]
    return {title for title in titles if titles.count(title) > 1}


def _tally(items: Sequence[tuple[Paragraph | Circumstance, list[Drill]]]) -> dict[str, object]:
    bare = [item.rule for item, drills in items if not drills]
    return {"bare": bare, "covered": len(items) - len(bare)}


def chapters(drills: Iterable[Drill]) -> list[dict[str, object]]:
    drills, found = list(drills), []
    for index in _indexes():
        cited = [(drill, _cited(drill)) for drill in drills if index.serves(drill)]
        items = [
            (item, [drill for drill, rules in cited if any(is_within(each, item.rule) for each in rules)])
            for item in index.data.items
        ]
        shown = [as_json(item) | {"drills": its, "alike": _alike(its)} for item, its in items]
        book = folders.book_of(index.owner)
        edition = {"book": book} if catalogue.words(book).edition else {}
        found.append({**edition, **as_json(index.data), "id": index.id, "items": shown, **_tally(items)})
    return found


def paragraphs(drill: Drill) -> list[Paragraph]:
    """What the drill exercises, in the manual's order, and then what it cites outside every index."""
    indexed = (item for index in _indexes() if index.serves(drill) for item in index.data.items)
    listed = [item for item in indexed if exercises(drill, item.rule)]
    rest = [cited for cited in _cited(drill) if not any(is_within(cited, item.rule) for item in listed)]
    # A heading is left out where a part of it is listed.
    parts = [item for item in listed if not any(other.rule.startswith(f"{item.rule}.") for other in listed)]
    return [*parts, *(Paragraph(rule=cited, title="") for cited in rest)]


def _arises(item: Circumstance | ListedParagraph, drill: Drill) -> bool:
    named = item.drill in (drill.id, drill.id.partition("/")[2])
    if isinstance(item, ListedParagraph):
        return named
    return (named and item.family == drill.instrument.family) or item.id in drill.circumstances


def failure_lists(drills: Iterable[Drill]) -> list[dict[str, object]]:
    """Every item of each rule book's list of failures, laid out as `chapters` are."""
    drills = list(drills)
    lists: dict[str, list[Circumstance | ListedParagraph]] = {}
    for each in circumstances.by_id().values():
        # A failure that is a whole regulation is in that manual's index, and on no list.
        if listed_in := each.rule.rpartition("(")[0]:
            lists.setdefault(listed_in, []).append(each)
    for other in {each.rule: each for index in _indexes() for each in index.data.also_listed}.values():
        listed = lists[other.rule.rpartition("(")[0]]
        listed.insert([item.rule for item in listed].index(other.after) + 1, other)
    found = []
    for rule, listed in lists.items():
        items = [(item, [each for each in drills if _arises(item, each)]) for item in listed]
        shown = [as_json(item) | {"drills": its} for item, its in items]
        found.append({"id": rule.lower().replace(" ", "-"), "rule": rule, "items": shown, **_tally(items)})
    return found
