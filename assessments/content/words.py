"""A rule book's codes, phrases and forms, with those that its families add."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from msgspec.structs import replace

from blockworks import instruments, rulebooks
from blockworks.datafiles import Plain, given, load, read

from . import folders
from .formats.words import BookWords, FamilyWords


def _path(book: str) -> Path:
    return rulebooks.by_id()[book].folder / "words.yaml"


def _additions(families: Iterable[str]) -> list[Path]:
    paths = (instruments.families()[id].folder / "words.yaml" for id in families)
    return [path for path in paths if path.exists()]


def _new(old: Plain, added: Plain) -> Plain:
    return {**old, **{name: each for name, each in added.items() if name not in old}}


@cache
def of_book(book: str) -> BookWords:
    """All that can be said under it. Of two things with one name, this has the first."""
    found = load(_path(book), BookWords)
    for path in _additions(folders.families_of(book)):
        added = given(load(path, FamilyWords))
        found = replace(found, **{key: _new(getattr(found, key), each) for key, each in added.items()})
    return found


def of_line(book: str, families: Iterable[str]) -> BookWords:
    """As the desks of these families have them."""
    found = of_book(book)
    for path in _additions(dict.fromkeys(families)):
        added = given(load(path, FamilyWords))
        found = replace(found, **{key: getattr(found, key) | each for key, each in added.items()})
    return found


def as_written(book: str) -> Plain:
    """`of_book` as plain data. Leave it unchanged."""
    of_book(book)
    found = dict(read(_path(book)))
    for path in _additions(folders.families_of(book)):
        found |= {key: _new(found[key], each) for key, each in read(path).items()}
    return found
