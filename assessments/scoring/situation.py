"""How things stand on a section, as plain facts that a detour's data can name."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Situation:
    # A fact of the section is a word. A fact of one end has that end's id before it.
    facts: frozenset[str] = frozenset()

    def has(self, condition: str, ends: Mapping[str, str] | None = None) -> bool:
        """A condition is a fact, with `not` before it or without, and with an end named as in `ends`."""
        words = condition.removeprefix("not ").split()
        fact = " ".join([(ends or {}).get(words[0], words[0]), *words[1:]])
        return (fact in self.facts) != condition.startswith("not ")


UNKNOWN = Situation()
