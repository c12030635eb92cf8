"""What all the checks share: saying that something does not exist, and knowing whose a file is."""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from assessments.content import folders
from assessments.content.tables import BadReference
from blockworks import instruments


def missing(key: str, what: str, names: str | Iterable[str] | None, known: Collection[str]) -> Iterator[str]:
    """A reason for each of the names under that key that is not known. An empty name is none."""
    for name in [names] if isinstance(names, str) else names or ():
        if name and name not in known:
            yield str(BadReference(key, what, name, known))


def at(place: str, reasons: Iterable[str]) -> Iterator[str]:
    return (f"{place}, {reason}" if place else reason for reason in reasons)


def repeated(what: str, ids: list[str]) -> Iterator[str]:
    return (f"{what} {id}: two have this id" for id in dict.fromkeys(ids) if ids.count(id) > 1)


def owner_of(path: Path) -> str:
    """The family or rule book in whose folder the file is."""
    return {folder: name for name, folder in folders.by_name().items() if folder in path.parents}.popitem()[1]


def book_of(owner: str) -> str:
    family = instruments.families().get(owner)
    return family.manifest.book if family else owner


def families_of(owner: str) -> list[str]:
    """The family itself, or all of a rule book's."""
    return [id for id, each in instruments.families().items() if owner in (id, each.manifest.book)]
