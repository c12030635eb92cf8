"""A round of the bell trainer: which code is asked next, and the score."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from random import Random

LENGTH = 12
# A missed code comes back after this many others, and is asked at most TRIES times in a round.
GAP, TRIES = 2, 3
CHOICES = 5


@dataclass
class Round:
    mode: str
    queue: list[str]
    size: int
    score: int = 0
    turn: int = 0
    misses: dict[str, int] = field(default_factory=dict)

    def answer(self, right: bool) -> None:
        """Only a code that is right at the first asking scores."""
        code = self.queue.pop(0)
        self.turn += 1
        if right:
            self.score += code not in self.misses
            return
        self.misses[code] = self.misses.get(code, 0) + 1
        if self.misses[code] < TRIES:
            self.queue.insert(GAP, code)


def deal(mode: str, codes: Iterable[str], missed: Iterable[str], chance: Random) -> Round:
    """The codes missed last time lead."""
    queue, weak = list(codes), set(missed)
    chance.shuffle(queue)
    queue = sorted(queue, key=lambda code: code not in weak)[:LENGTH]
    return Round(mode, queue, len(queue))


def choices(code: str, codes: Iterable[str], chance: Random) -> list[str]:
    """The code among those most easily taken for it."""

    def beats(each: str) -> int:
        return sum(map(int, each.split("-")))

    offered = sorted(codes, key=lambda each: (each != code, abs(beats(each) - beats(code))))[:CHOICES]
    chance.shuffle(offered)
    return offered
