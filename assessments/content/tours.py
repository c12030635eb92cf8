"""The parts of an instrument, from the tour in its folder."""

from pathlib import Path

from blockworks import instruments
from blockworks.datafiles import BadFile, combined, load

from .formats.teaching import Tour, TourPart


def path_of(instrument: str) -> Path:
    found = instruments.by_id()[instrument]
    return found.family.folder / found.model.tour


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
