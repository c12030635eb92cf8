"""Reading a snapshot that an earlier release stored. The stored one is never rewritten.

The scorer may import this, so it must not import `snapshot`, whose preludes import the scorer.
"""

from collections.abc import Callable, Mapping
from typing import Any

Data = Mapping[str, Any]

FORMAT = 1
# By the format that each step reads. A step returns a new snapshot, and leaves its argument alone.
STEPS: dict[int, Callable[[Data], Data]] = {}


class NewerFormat(ValueError):
    """What is stored was written by a later release than this one."""


def upgraded(snapshot: Data) -> Data:
    """The snapshot in today's format. Raises `NewerFormat`."""
    stored = snapshot.get("format", 1)
    if stored > FORMAT:
        raise NewerFormat(
            f"This run's drill is stored in format {stored}, and this release reads up to {FORMAT}. "
            "Upgrade Blockworks to open it."
        )
    for number in range(stored, FORMAT):
        snapshot = {**STEPS[number](snapshot), "format": number + 1}
    return snapshot
