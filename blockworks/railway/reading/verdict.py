"""Whether something written is true and, where that is not plain, why not."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..words import Text, _, text


@dataclass(frozen=True, slots=True)
class Verdict:
    true: bool
    # It can be read in more than one way.
    ambiguous: bool = False
    reason: Text | None = None


TRUE, FALSE = Verdict(True), Verdict(False)


def false(template: str, /, **params: object) -> Verdict:
    return Verdict(False, False, text(template, **params))


def ambiguous(template: str, /, **params: object) -> Verdict:
    return Verdict(False, True, text(template, **params))


HEDGED = ambiguous(_("It doubts or denies what it says."))


def several(numbers: Iterable[object]) -> Verdict:
    listed = ", ".join(map(str, dict.fromkeys(numbers)))
    return ambiguous(_("It gives more than one number: %(numbers)s."), numbers=listed)


def best(verdicts: Iterable[Verdict]) -> Verdict:
    """Where any one of several values will do."""
    return max(verdicts, key=lambda each: (each.true, each.ambiguous, bool(each.reason)), default=FALSE)


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """Where every part must be true."""
    return min(verdicts, key=lambda each: (each.true, each.ambiguous), default=TRUE)
