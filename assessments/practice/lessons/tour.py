"""The parts of an instrument, from the tour in its folder."""

from pathlib import Path
from typing import Any

from assessments.content.drills import catalogue
from blockworks import datafiles, instruments
from blockworks.railway import setup
from blockworks.railway.view import view


def _path(instrument: str) -> Path:
    found = instruments.by_id()[instrument]
    return found.family.folder / found.model.tour


def toured() -> list[str]:
    return [id for id in instruments.by_id() if _path(id).exists()]


def read(instrument: str) -> dict[str, Any]:
    return {"works": instruments.by_id()[instrument].family.id, **_with_base(_path(instrument))}


def _with_base(path: Path) -> dict[str, Any]:
    own: dict[str, Any] = datafiles.read(path)
    if "like" not in own:
        return own
    base = _with_base(path.with_name(own["like"]))
    known = {part["part"]: part for part in base["parts"]}
    return base | own | {"parts": [known.get(part["part"], {}) | part for part in own["parts"]]}


def exhibit(instrument: str) -> dict[str, Any]:
    """The `station` and `end` that the drawing needs, as the instrument's first drill begins."""
    drill = next(each for each in catalogue.drills() if each.instrument["id"] == instrument)
    shown = view(setup.start(catalogue.build(drill.id)["layout"]), drill.seats[0])
    end = next(iter(shown["ends"].values()))
    return {"station": shown["station"], "end": end | read(instrument).get("fitted", {})}
