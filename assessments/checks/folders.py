"""Whether the folders of the families and rule books can be found, told apart and used."""

import re
from collections.abc import Iterator
from pathlib import Path

from assessments.content.drills.library import CASES
from assessments.content.folders import families_of
from blockworks import instruments, rulebooks
from blockworks.datafiles import BadFile

from .references import missing

FAMILY_FILES = ("machine.py", "static/drawing.js", "static/drawing.css")
BOOK_FILES = ("words.yaml", "conduct.yaml", "authorities.yaml", "detours.yaml")
# An id is part of addresses and of transcripts, and `Instrument.kind` stores it.
ID = re.compile("[a-z0-9_-]{1,40}")


def _names() -> Iterator[tuple[str, Path]]:
    """Every name that can begin the id of a drill or a table, with the folder that claims it."""
    yield from ((id, each.folder) for id, each in rulebooks.by_id().items())
    for path in sorted(instruments.FOLDER.glob("*/manifest.yaml")):
        yield instruments.family_id(path.parent), path.parent
    for family in instruments.families().values():
        yield from ((f"{family.id}-{model}", family.folder) for model in family.manifest.models)


def _lacking(folder: Path, names: tuple[str, ...]) -> Iterator[BadFile]:
    return (BadFile(folder / name, "this file is missing") for name in names if not (folder / name).is_file())


def problems() -> Iterator[BadFile]:
    for top in (instruments.FOLDER, rulebooks.FOLDER):
        for folder in sorted(each for each in top.iterdir() if any(each.rglob("*.yaml"))):
            yield from _lacking(folder, ("manifest.yaml",))
    taken = {CASES}
    for name, folder in _names():
        if not ID.fullmatch(name):
            yield BadFile(
                folder, f"“{name}” must be at most 40 small letters, digits, hyphens and underscores"
            )
        elif name in taken:
            yield BadFile(folder, f"the name “{name}” is taken")
        taken.add(name)
    for family in instruments.families().values():
        yield from _lacking(family.folder, FAMILY_FILES)
        yield BadFile(
            family.folder / "manifest.yaml",
            *missing("book", "rule book", family.manifest.book, rulebooks.by_id()),
        )
    for id, book in rulebooks.by_id().items():
        yield from _lacking(book.folder, BOOK_FILES)
        if not families_of(id):
            yield BadFile(book.folder, f"no instrument's manifest has “book: {id}”")
