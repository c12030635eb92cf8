"""Where the data files are. An id such as `daido/cancel` begins with the name of a family or a rule book."""

from pathlib import Path

from blockworks import instruments, rulebooks
from blockworks.datafiles import load

from .formats.manifest import FullManifest


def by_name() -> dict[str, Path]:
    books = {id: each.folder for id, each in rulebooks.by_id().items()}
    return books | {id: each.folder for id, each in instruments.families().items()}


def files(kind: str) -> list[Path]:
    """Every file in the subfolders of that name, in the order of the files' names."""
    found = (path for folder in by_name().values() for path in (folder / kind).glob("*.yaml"))
    return sorted(found, key=lambda path: path.name)


def manifest(family: str) -> FullManifest:
    return load(instruments.families()[family].folder / "manifest.yaml", FullManifest)


def of_book(family: str) -> Path:
    return rulebooks.by_id()[instruments.families()[family].manifest.book].folder
