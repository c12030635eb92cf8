"""What the rest of the product may ask about drills."""

from .options import BadDrill
from .shelves import Drill, book, drill, drills, instruments
from .snapshot import build, corrected

__all__ = ["BadDrill", "Drill", "book", "build", "corrected", "drill", "drills", "instruments"]
