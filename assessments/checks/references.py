"""What all the checks share: saying that something does not exist, and where."""

from collections.abc import Collection, Iterable, Iterator

from assessments.content.tables import BadReference


def missing(key: str, what: str, names: str | Iterable[str] | None, known: Collection[str]) -> Iterator[str]:
    """A reason for each of the names under that key that is not known. An empty name is none."""
    for name in [names] if isinstance(names, str) else names or ():
        if name and name not in known:
            yield str(BadReference(key, what, name, known))


def at(place: str, reasons: Iterable[str]) -> Iterator[str]:
    return (f"{place}, {reason}" if place else reason for reason in reasons)


def repeated(what: str, ids: list[str]) -> Iterator[str]:
    return (f"{what} {id}: two have this id" for id in dict.fromkeys(ids) if ids.count(id) > 1)
