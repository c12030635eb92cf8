"""Indexes of the manuals, one file each, and the drills that exercise each item.

A file has a `title` and `items`, each a `rule` as drills cite it and a `title` in our own words.
An item that has no drill may say `why`. A file's `book` is the rule book whose edition is shown.
"""

from collections.abc import Iterable
from typing import Any

from assessments.content import folders
from assessments.content.drills import circumstances
from assessments.content.drills.catalogue import Drill
from blockworks.datafiles import read


def is_within(cited: str, rule: str) -> bool:
    """4.11(ii) is within 4.11; 4.11 is not within 4.1, nor 4.28(ii) within 4.28(i)."""
    return cited == rule or cited.startswith((f"{rule}(", f"{rule}."))


def _cited(drill: Drill) -> list[str]:
    """A drill may borrow a table and cite some of its steps to another paragraph."""
    changed = [
        step["rule"]
        for form in (drill.data, *drill.data.get("variants", {}).values())
        for working in form.get("workings", [])
        for step in working.get("change", {}).values()
        if "rule" in step
    ]
    return list(dict.fromkeys([*drill.covers, *changed]))


def exercises(drill: Drill, rule: str) -> bool:
    return any(is_within(cited, rule) for cited in _cited(drill))


def chapters(drills: Iterable[Drill]) -> list[dict[str, Any]]:
    drills, found = list(drills), []
    for path in folders.files("coverage"):
        index = read(path)
        items = [
            {**item, "drills": [drill for drill in drills if exercises(drill, item["rule"])]}
            for item in index["items"]
        ]
        for item in items:
            # Drills of one title are told apart by their instruments.
            titles = [drill.title for drill in item["drills"]]
            item["alike"] = {title for title in titles if titles.count(title) > 1}
        bare = [item["rule"] for item in items if not item["drills"]]
        found.append(
            {**index, "id": path.stem, "items": items, "bare": bare, "covered": len(items) - len(bare)}
        )
    return found


def paragraphs(drill: Drill) -> list[dict[str, str]]:
    """What the drill exercises, in the manual's order, and then what it cites outside every index."""
    listed = [item for chapter in chapters([drill]) for item in chapter["items"] if item["drills"]]
    indexed = [item["rule"] for item in listed]
    # A heading is left out where a part of it is listed.
    listed = [
        item for item in listed if not any(other["rule"].startswith(f"{item['rule']}.") for other in listed)
    ]
    rest = [cited for cited in _cited(drill) if not any(is_within(cited, rule) for rule in indexed)]
    return [*listed, *({"rule": cited, "title": ""} for cited in rest)]


def failure_lists(drills: Iterable[Drill]) -> list[dict[str, Any]]:
    """Every item of each rule book's list of failures, laid out as `chapters` are."""
    drills = list(drills)
    others = [each for path in folders.files("coverage") for each in read(path).get("also_listed", [])]
    lists: dict[str, list[Any]] = {}
    for each in circumstances.everything().values():
        # A failure that is a whole regulation is in that manual's index, and on no list.
        if listed_in := each["rule"].rpartition("(")[0]:
            lists.setdefault(listed_in, []).append(each)
    for other in others:
        items = lists[other["rule"].rpartition("(")[0]]
        items.insert([item["rule"] for item in items].index(other["after"]) + 1, other)

    def arises(item: Any, drill: Drill) -> bool:
        named = item.get("drill") in (drill.id, drill.id.partition("/")[2])
        in_family = item.get("family") in (None, drill.instrument["family"])
        return (named and in_family) or item.get("id") in drill.circumstances

    found = []
    for rule, listed in lists.items():
        items = [{**item, "drills": [each for each in drills if arises(item, each)]} for item in listed]
        bare = [item["rule"] for item in items if not item["drills"]]
        id = rule.lower().replace(" ", "-")
        found.append(
            {"id": id, "rule": rule, "items": items, "bare": bare, "covered": len(items) - len(bare)}
        )
    return found
