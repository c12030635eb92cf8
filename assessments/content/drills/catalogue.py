"""What the rest of the product may ask about drills."""

from blockworks.datafiles import Plain, as_json, read

from .library import Drill, drill, drills, summaries, words, words_path
from .options import BadDrill
from .snapshot import build, corrected

__all__ = [
    "BadDrill",
    "Drill",
    "book",
    "build",
    "corrected",
    "drill",
    "drills",
    "instruments",
    "summaries",
    "words",
]


def instruments() -> dict[str, Plain]:
    """`summaries` as plain data."""
    return {id: as_json(each) for id, each in summaries().items()}


def book(name: str) -> Plain:
    """`words` as plain data. Leave it unchanged."""
    words(name)
    checked: Plain = read(words_path(name))
    return checked
