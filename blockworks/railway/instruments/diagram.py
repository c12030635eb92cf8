"""An instrument's moves and locks, as a state diagram shows them."""

from collections.abc import Mapping
from typing import NamedTuple

from . import handle
from .indication import Setting

# From, to, and what brings it about.
Arrow = tuple[str, str, str]

POSITIONS = {"closed": "Line Closed", "tgt": "Train Going To", "tcf": "Train Coming From"}


class Diagram(NamedTuple):
    title: str
    locks: handle.Locks
    # The arrows of each part that has states.
    parts: dict[str, list[Arrow]]


def handle_arrows() -> list[Arrow]:
    return [
        (origin, goal, f"turn, far handle at {POSITIONS[far]}" if far else "turn")
        for (origin, goal), far in handle.MOVES.items()
    ]


def setting_arrows(settings: Mapping[str, Setting], verb: str) -> list[Arrow]:
    """As one end sees them: its own settings, and what the far end's do to it."""
    opposite = {each.near: each.far for each in settings.values()}
    opposite |= {far: near for near, far in opposite.items()}
    causes: dict[tuple[str, str], list[str]] = {}
    for name, setting in settings.items():
        for origin in setting.origins:
            causes.setdefault((origin, setting.near), []).append(f"{verb} {name} here")
            causes.setdefault((opposite[origin], setting.far), []).append(f"{verb} {name} at the far end")
    return [
        (origin, goal, " or ".join(sorted(each, reverse=True))) for (origin, goal), each in causes.items()
    ]
