"""The circumstances in which block working is suspended, from the rule books' lists."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

from msgspec.structs import replace

from blockworks import instruments
from blockworks.datafiles import BadFile, Plain, as_json, combined, load
from blockworks.datafiles.mismatches import did_you_mean

from .. import folders
from ..formats.drills import Story
from ..formats.faults import Circumstance, FaultItem, FaultList, RevealedFault

NONE = "none"
# The share of seeded runs in which nothing fails.
SOUND = 0.2


class _Listed(NamedTuple):
    path: Path
    within: FaultList
    key: str

    def error(self, reason: str) -> BadFile:
        return BadFile(self.path, f"item {self.key}{reason}")


def _first_to_name(path: Path) -> str:
    served = folders.families_of(folders.owner_of(path))
    return next((id for id in served if path.stem in instruments.families()[id].manifest.faults), "")


def _with_borrowed(id: str, listed: Mapping[str, _Listed], borrowers: tuple[str, ...] = ()) -> FaultItem:
    item = listed[id].within.items[listed[id].key]
    if item.like is None:
        return item
    if item.like not in listed:
        raise listed[id].error(f", like: there is no fault “{item.like}”{did_you_mean(item.like, listed)}")
    if item.like in borrowers:
        raise listed[id].error(f", like: it borrows from itself, by way of “{item.like}”")
    borrowed = _with_borrowed(item.like, listed, (*borrowers, id))
    return combined(FaultItem, borrowed, item, item=item.item, covers=item.covers)


def _whole(id: str, listed: Mapping[str, _Listed], family: str) -> Circumstance:
    (_path, found, key), item = listed[id], _with_borrowed(id, listed)
    resume = item.resume or "technician"
    for name in ("title", "symptom", "stage"):
        if getattr(item, name) is None:
            raise listed[id].error(f": the key “{name}” is missing")
    if resume not in found.resuming:
        raise listed[id].error(f", resume: the list has no paragraph for “{resume}” under “resuming”")
    return combined(
        Circumstance,
        FaultItem(at="X", resume=resume, technician=found.technician, resuming=found.resuming[resume]),
        item,
        id=id,
        rule=found.cite % key if found.cite else f"{found.rule}({item.item or key})",
        family=found.family or family,
        book=found.book,
    )


def lists_for(family: str) -> dict[str, Path]:
    """The lists that its manifest may name: its rule book's and its own, which win."""
    own = instruments.families()[family].folder
    found = {
        path.stem: path for each in (folders.of_book(family), own) for path in each.glob("faults/*.yaml")
    }
    return dict(sorted(found.items()))


@cache
def _by_list(paths: tuple[Path, ...]) -> dict[str, dict[str, Circumstance]]:
    """An item may borrow from any of these lists."""
    listed = {
        f"{path.stem}-{key}": _Listed(path, found, key)
        for path in paths
        for found in [load(path, FaultList)]
        for key in found.items
    }
    families = {path: _first_to_name(path) for path in paths}
    lists: dict[str, dict[str, Circumstance]] = {path.stem: {} for path in paths}
    for id, each in listed.items():
        lists[each.path.stem][id] = _whole(id, listed, families[each.path])
    return lists


@cache
def _lists(family: str) -> dict[str, dict[str, Circumstance]]:
    return _by_list(tuple(lists_for(family).values()))


def known_to(family: str) -> dict[str, Circumstance]:
    """Those that its drills may name, whether or not its manifest names their list."""
    return {id: each for listed in _lists(family).values() for id, each in listed.items()}


@cache
def by_id() -> dict[str, Circumstance]:
    """All that there are. Where two folders have a list of one name, this has the first family's."""
    lists: dict[str, dict[str, Circumstance]] = {}
    for family in instruments.families():
        lists = _lists(family) | lists
    return {id: each for name in sorted(lists) for id, each in lists[name].items()}


def everything() -> dict[str, Plain]:
    """`by_id` as plain data."""
    return {id: as_json(each) for id, each in by_id().items()}


def of(family: str, book: str | None = None) -> dict[str, Circumstance]:
    """Those on the lists that the family's manifest names."""
    named = instruments.families()[family].manifest.faults
    return {
        id: each if each.family == family else replace(each, family=family)
        for name, listed in _lists(family).items()
        if name in named
        for id, each in listed.items()
        if book in (None, each.book)
    }


def bad_item(family: str, item: Circumstance, reason: ValueError) -> BadFile:
    name = next(name for name, listed in _lists(family).items() if item.id in listed)
    return BadFile(lists_for(family)[name], f"item {item.id.removeprefix(f'{name}-')}, {reason}")


def usual_edition(family: str) -> str:
    """The manual whose list holds unless another is chosen."""
    return next((each.book for each in of(family).values()), "")


def revealed(item: Circumstance) -> RevealedFault:
    return combined(RevealedFault, item)


def _drawn(chance: Random, among: Mapping[str, Circumstance], at: str) -> str:
    """A first draw that shows at the right station stands, and each that shows there is equally likely."""
    first = chance.choice(list(among))
    there = [id for id, each in among.items() if each.at == at]
    return chance.choice(there) if there and first not in there else first


def chosen(
    drill: Story, family: str, seed: int | None, options: Mapping[str, str], at: str = ""
) -> Circumstance | None:
    """The one named by the option or the drill, or else the seed's choice. A plain run has none.

    `at` is the drill's letter for the station at which the seed's choice must show.
    """
    book, failure = options.get("rules") or usual_edition(family), drill.failure or {}
    named = options.get("fault") or failure.get(book) or failure.get(family)
    if not named and seed is not None and (chance := Random(f"fault {seed}")).random() >= SOUND:
        named = _drawn(chance, of(family, book) or of(family), at)
    if not isinstance(named, str) or named == NONE:
        return None
    differences = (each for each in failure.values() if isinstance(each, FaultItem))
    return combined(Circumstance, known_to(family)[named], *differences)


# In the order of a run: stages, and the events after which a fault can no longer be arranged for them.
STAGES_PASSED = (
    (("tested",), ("X:Y refused", "X:Y bell")),
    (("calling",), ("X:Y bell",)),
    (("asked",), ("X:Y say ask",)),
    (("granted",), ("Y:X say grant",)),
    (("offered",), ("X:Y bell 2",)),
    (("cleared", "lever", "cancel-pressed", "cancelling"), ("X:Y handle tgt", "X:Y indication tgt")),
    (("signal",), ("X:Y signal lss off",)),
    (("entered",), ("X:Y movement section",)),
    (("arrived", "taking", "reading", "inserting"), ("X:Y movement arrived",)),
)
