"""Where the data files are. An id such as `daido/cancel` begins with the name of a family or a rule book."""

from pathlib import Path

from blockworks import instruments, rulebooks
from blockworks.datafiles import load

from .formats.manifest import FullManifest


def by_name() -> dict[str, Path]:
    """A rule book that no instrument follows yet is left out."""
    families = instruments.families()
    followed = {each.manifest.book for each in families.values()}
    books = {id: each.folder for id, each in rulebooks.by_id().items() if id in followed}
    return books | {id: each.folder for id, each in families.items()}


def owner_of(path: Path) -> str:
    """The family or rule book in whose folder the file is."""
    return next(name for name, folder in by_name().items() if folder in path.parents)


def book_of(owner: str) -> str:
    family = instruments.families().get(owner)
    return family.manifest.book if family else owner


def families_of(owner: str) -> list[str]:
    """The family itself, or all of a rule book's."""
    return [id for id, each in instruments.families().items() if owner in (id, each.manifest.book)]


def files(kind: str) -> list[Path]:
    """Every file in the subfolders of that name, in the order of the files' names."""
    found = (path for folder in by_name().values() for path in (folder / kind).glob("*.yaml"))
    return sorted(found, key=lambda path: path.name)


def manifest(family: str) -> FullManifest:
    return load(instruments.families()[family].folder / "manifest.yaml", FullManifest)


def of_book(family: str) -> Path:
    return rulebooks.by_id()[book_of(family)].folder
