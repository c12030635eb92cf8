"""The private number sheet. Numbers are used in turn, and never the same one twice running."""

from .line import End
from .turn import Turn
from .view_types import SheetNumber

CANCELLED = "×"
SHOWN = 20


def _number(end: End, place: int) -> str:
    return end.sheet[place % len(end.sheet)]


def _next_place(end: End) -> int:
    place = len(end.scored_out)
    last = _number(end, place - 1) if place else ""
    while _number(end, place) == last:
        place += 1
    return place


def next_number(end: End, train: str) -> str:
    """The number to say for this train: the one it already has, or the next."""
    if end.given and end.given[0] == train:
        return end.given[1]
    return _number(end, _next_place(end))


def use(turn: Turn, end: End, train: str, said: str) -> None:
    """Score out the number said, if it was next on the sheet, and any repeat passed over to reach it."""
    if end.given == (train, said):
        return
    used = len(end.scored_out)
    for place in (used, _next_place(end)):
        if _number(end, place) == said:
            scored_out = (*end.scored_out, *[CANCELLED] * (place - used), train)
            turn.set(end, scored_out=scored_out, given=(train, said))
            return


def page(end: End) -> list[SheetNumber]:
    """The part of the sheet around the next number."""
    if not end.sheet:
        return []
    used = len(end.scored_out)
    first = max(0, used - 5) // 10 * 10
    return [
        {
            "number": _number(end, place),
            "used": place < used,
            "note": end.scored_out[place] if place < used else "",
        }
        for place in range(first, first + SHOWN)
    ]
