"""An instrument, as drills know it."""

from blockworks.datafiles import Indexable


class InstrumentSummary(Indexable, frozen=True, kw_only=True):
    """What it takes from its family's manifest."""

    id: str
    title: str
    family: str
    book: str
    phrases: tuple[str, ...]
    prelude: dict[str, list[str]]
    tokens: int = 0
    counters: tuple[str, ...] = ()
    fittings: dict[str, str] = {}
    # Whether it has a station master's key.
    key: bool = True
