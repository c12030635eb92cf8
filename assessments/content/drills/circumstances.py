"""The circumstances in which block working is suspended, from the rule books' lists."""

from collections.abc import Mapping
from functools import cache
from random import Random
from typing import Any

from blockworks import instruments
from blockworks.datafiles import read

from .. import folders

Data = Mapping[str, Any]

NONE = "none"
# The share of seeded runs in which nothing fails.
SOUND = 0.2


def _first_to_name(fault_list: str) -> str:
    return next((id for id, each in instruments.families().items() if fault_list in each.manifest.faults), "")


@cache
def everything() -> dict[str, Data]:
    """Each circumstance by id, with its `rule`, `family`, `book`, who may `resume` and the rule for `resuming`."""
    lists = {
        path.stem: {"family": _first_to_name(path.stem), **read(path)} for path in folders.files("faults")
    }
    raw = {
        f"{name}-{key}": (key, item, found)
        for name, found in lists.items()
        for key, item in found["items"].items()
    }

    def own(id: str) -> dict[str, Any]:
        item = raw[id][1]
        borrowed = (
            {k: v for k, v in own(item["like"]).items() if k not in ("item", "covers")}
            if "like" in item
            else {}
        )
        return {**borrowed, **item}

    def whole(id: str) -> Data:
        key, _, found = raw[id]
        item = {
            "at": "X",
            "resume": "technician",
            "technician": found.get("technician", "Signal technician"),
            **own(id),
        }
        about = {
            "id": id,
            "rule": found["cite"] % key if "cite" in found else f"{found['rule']}({item.get('item', key)})",
            "family": found["family"],
            "book": found["book"],
        }
        return {"resuming": found["resuming"][item["resume"]], **item, **about}

    return {id: whole(id) for id in raw}


def of(family: str, book: str | None = None) -> dict[str, Data]:
    """Those on the lists that the family's manifest names."""
    lists = tuple(f"{name}-" for name in instruments.families()[family].manifest.faults)
    return {
        id: {**each, "family": family}
        for id, each in everything().items()
        if id.startswith(lists) and book in (None, each["book"])
    }


def usual_edition(family: str) -> str:
    """The manual whose list holds unless another is chosen."""
    return next((str(each["book"]) for each in of(family).values()), "")


def revealed(item: Data) -> dict[str, str]:
    """What the debrief says of it."""
    return {key: item[key] for key in ("id", "rule", "title", "symptom", "resume", "resuming")}


def chosen(drill: Data, family: str, seed: int | None, options: Mapping[str, str]) -> Data | None:
    """The one named by the option or the drill, or else the seed's choice. A plain run has none."""
    book = options.get("rules") or usual_edition(family)
    named = options.get("fault") or drill["failure"].get(book) or drill["failure"].get(family)
    if not named and seed is not None and (chance := Random(f"fault {seed}")).random() >= SOUND:
        named = chance.choice(list(of(family, book) or of(family)))
    return None if named in (None, NONE) else {**everything()[named], **drill["failure"].get("with", {})}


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
