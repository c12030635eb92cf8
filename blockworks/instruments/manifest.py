"""The format of an instrument's manifest.yaml."""

from collections.abc import Mapping

from blockworks.datafiles import Format
from blockworks.railway.instruments.base import Controls


class Shortcut(Format, frozen=True, kw_only=True):
    # KeyboardEvent.key in lower case, and the data-control that it presses.
    key: str
    control: str
    label: str


class TilePosition(Format, frozen=True, kw_only=True):
    """One position of the handle or pointer on the instructor's wall: as drawn, and as read aloud."""

    label: str
    title: str


class SharedDrill(Format, frozen=True, kw_only=True):
    """What a drill in the rule book's folder needs to know about this family."""

    covers: tuple[str, ...] = ()
    # The circumstance that it brings about, by the edition that lists it.
    fault: dict[str, str] = {}
    # These and `table_changes` are in the formats of `assessments.content`, which checks them when it reads them.
    variants: Mapping[str, object] = {}


class Model(Format, frozen=True, kw_only=True):
    """What may differ between instruments that work alike."""

    title: str = ""
    tokens: int = 0
    drawing: str = "drawing.html"
    tour: str = "tour.yaml"


class Manifest(Model, frozen=True, kw_only=True):
    book: str
    # The name of its class in machine.py.
    machine: str
    controls: Controls
    # Its place in lists of instruments.
    order: int = 99
    # With none, the family has one instrument, which the manifest itself describes.
    models: dict[str, Model] = {}
    counters: tuple[str, ...] = ()
    # Each lock on the instrument, and the key that it holds.
    fittings: dict[str, str] = {}
    # Words that tell a token's class as well as its letter does.
    token_looks: dict[str, str] = {}
    # The groups of the rule book's phrases that its desk always offers.
    phrases: tuple[str, ...] = ()
    shortcuts: tuple[Shortcut, ...] = ()
    wall_tile: dict[str, TilePosition] = {}
    # The acts that take a train through each stage, for drills that begin part of the way along.
    prelude: dict[str, list[str]] = {}
    # Its lists of failures, by file name, in its own `faults` folder or its rule book's.
    faults: tuple[str, ...] = ()
    shared_drills: Mapping[str, SharedDrill] = {}
    # For each drill that the course does not name, the lesson that it follows. Any other comes last.
    taught_after: dict[str, str] = {}
    # Changes to steps of the rule book's tables, where a failure brings them in.
    table_changes: Mapping[str, object] = {}
    # Its own paragraph for each of the rule book's authorities and happenings that it has.
    authorities: dict[str, str] = {}
    happenings: dict[str, str] = {}
