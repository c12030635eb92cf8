"""What the rest of the product may ask about drills."""

from blockworks.datafiles import Plain, as_json

from ..words import as_written
from ..words import of_book as words
from .library import Drill, drill, drills, summaries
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
    return as_written(name)
