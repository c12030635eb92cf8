"""A reason in the writer's own words. Only its absence, or a bare denial of its subject, can be told."""

import re
from collections.abc import Iterable

from .spelling import plain

# These alone are no reason: they go with a figure or a time.
LABEL = re.compile(
    r"balance|bal|tokens?|left|remaining|now|in|instrument|is|of|no|number|pn|at|am|pm|hrs|oclock"
)
# These add nothing to a denial.
IDLE = re.compile(
    r"line|clear|lc|section|train|the|it|was|were|has|had|have|been|did|all|and|there|up|down|dn"
    r"|लाइन|क्लियर|किया|की|गया|गई|हुआ|हुई|है|था|थी"
)
NEGATION = r"(?:(?:not|never|no|nothing|(?:is|was|has|had|did)n'?t)(?: been| was| being)?)"


def words(typed: str) -> list[str]:
    return re.findall(r"[a-z]{2,}|[^\x00-\x7f]+", plain(typed))


def is_only_labels(typed: str) -> bool:
    return all(map(LABEL.fullmatch, words(typed)))


def only_denies(typed: str, denials: Iterable[str]) -> bool:
    """Any further word may make it true, as in "Train not cancelled, only delayed"."""
    rest = spelt = plain(typed)
    for pattern in denials:
        rest = re.sub(rf"(?<![a-z]){pattern.replace('NOT', NEGATION)}(?![a-z])", " ", rest)
    return rest != spelt and all(LABEL.fullmatch(word) or IDLE.fullmatch(word) for word in words(rest))
