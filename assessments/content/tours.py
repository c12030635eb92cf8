"""The parts of an instrument, from the tour in its folder."""

from pathlib import Path

from blockworks import instruments
from blockworks.datafiles import BadFile, combined, load
from blockworks.railway import setup
from blockworks.railway.view import view
from blockworks.railway.view_types import View

from .drills import catalogue
from .formats.teaching import Tour, TourPart
from .upgrades import read_snapshot


def first_view(instrument: str) -> View:
    """What the first seat sees as the instrument's first drill begins."""
    drill = next(each for each in catalogue.drills() if each.instrument.id == instrument)
    return view(setup.start(read_snapshot(catalogue.build(drill.id)).layout), drill.seats[0])


def path_of(instrument: str) -> Path:
    found = instruments.by_id()[instrument]
    return found.family.folder / found.model.tour


def of_instrument(instrument: str) -> Tour:
    return whole(path_of(instrument))


def whole(path: Path, borrowers: tuple[Path, ...] = ()) -> Tour:
    """A tour with all that it takes from the one that it is `like`."""
    own = load(path, Tour)
    if own.like is None:
        return own
    other = path.parent / own.like
    if not other.is_file() or other in borrowers:
        raise BadFile(path, f"like: there is no other tour “{own.like}” to borrow from")
    base = whole(other, (*borrowers, path))
    known = {part.part: part for part in base.parts}
    return combined(
        Tour, base, own, parts=tuple(combined(TourPart, known.get(each.part), each) for each in own.parts)
    )
