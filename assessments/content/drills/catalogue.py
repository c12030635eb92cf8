"""What the rest of the product may ask about drills."""

from .library import Drill, book, drill, drills, instruments
from .options import BadDrill
from .snapshot import build, corrected

__all__ = ["BadDrill", "Drill", "book", "build", "corrected", "drill", "drills", "instruments"]
