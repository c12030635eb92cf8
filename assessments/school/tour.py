"""The parts of an instrument, from its file in tours/."""

from pathlib import Path
from typing import Any

from assessments import procedures
from assessments.drills import catalogue
from blockworks.railway import setup
from blockworks.railway.view import view

FOLDER = Path(__file__).parent / "tours"


def toured() -> list[str]:
    return [id for id in catalogue.instruments() if (FOLDER / f"{id}.yaml").exists()]


def read(instrument: str) -> dict[str, Any]:
    own: dict[str, Any] = procedures.read(FOLDER / f"{instrument}.yaml")
    if "like" not in own:
        return own
    base = read(own["like"])
    known = {part["part"]: part for part in base["parts"]}
    return base | own | {"parts": [known.get(part["part"], {}) | part for part in own["parts"]]}


def exhibit(instrument: str) -> dict[str, Any]:
    """The `station` and `end` that the drawing needs, as the instrument's first drill begins."""
    drill = next(each for each in catalogue.drills() if each.instrument["id"] == instrument)
    shown = view(setup.start(catalogue.build(drill.id)["layout"]), drill.seats[0])
    end = next(iter(shown["ends"].values()))
    return {"station": shown["station"], "end": end | read(instrument).get("fitted", {})}
