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


def _first_to_name(fault_list: str) -> str:
    return next((id for id, each in instruments.families().items() if fault_list in each.manifest.faults), "")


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


def _whole(id: str, listed: Mapping[str, _Listed]) -> Circumstance:
    (path, found, key), item = listed[id], _with_borrowed(id, listed)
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
        family=found.family or _first_to_name(path.stem),
        book=found.book,
    )


@cache
def by_id() -> dict[str, Circumstance]:
    lists = {path: load(path, FaultList) for path in folders.files("faults")}
    listed = {
        f"{path.stem}-{key}": _Listed(path, found, key)
        for path, found in lists.items()
        for key in found.items
    }
    return {id: _whole(id, listed) for id in listed}


def everything() -> dict[str, Plain]:
    """`by_id` as plain data."""
    return {id: as_json(each) for id, each in by_id().items()}


def of(family: str, book: str | None = None) -> dict[str, Circumstance]:
    """Those on the lists that the family's manifest names."""
    lists = tuple(f"{name}-" for name in instruments.families()[family].manifest.faults)
    return {
        id: each if each.family == family else replace(each, family=family)
        for id, each in by_id().items()
        if id.startswith(lists) and book in (None, each.book)
    }


def usual_edition(family: str) -> str:
    """The manual whose list holds unless another is chosen."""
    return next((each.book for each in of(family).values()), "")


def revealed(item: Circumstance) -> RevealedFault:
    return combined(RevealedFault, item)


def chosen(drill: Story, family: str, seed: int | None, options: Mapping[str, str]) -> Circumstance | None:
    """The one named by the option or the drill, or else the seed's choice. A plain run has none."""
    book, failure = options.get("rules") or usual_edition(family), drill.failure or {}
    named = options.get("fault") or failure.get(book) or failure.get(family)
    if not named and seed is not None and (chance := Random(f"fault {seed}")).random() >= SOUND:
        named = chance.choice(list(of(family, book) or of(family)))
    if not isinstance(named, str) or named == NONE:
        return None
    differences = (each for each in failure.values() if isinstance(each, FaultItem))
    return combined(Circumstance, by_id()[named], *differences)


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
