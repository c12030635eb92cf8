"""An instrument's tour, as its page and its script take it."""

from assessments.content import tours
from blockworks import instruments
from blockworks.datafiles import as_json


def toured() -> list[str]:
    return [id for id in instruments.by_id() if tours.path_of(id).exists()]


def read(instrument: str) -> dict[str, object]:
    """The `Tour` as plain data, with the family that `works` the instrument."""
    return {"works": instruments.by_id()[instrument].family.id, **as_json(tours.of_instrument(instrument))}


def exhibit(instrument: str) -> dict[str, object]:
    """The `station` and `end` that the drawing needs, as the instrument's first drill begins."""
    shown = tours.first_view(instrument)
    end = next(iter(shown["ends"].values()))
    return {"station": shown["station"], "end": {**end, **(tours.of_instrument(instrument).fitted or {})}}
