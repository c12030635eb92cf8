"""A code as it was tapped, set against the code that was due."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import TypedDict

from blockworks.railway import bells, narration
from blockworks.railway.view_types import Timing
from blockworks.railway.words import Text, _, text

# A prolonged beat is drawn this many times as long as it takes to prolong one.
HELD = 1.5


@dataclass(frozen=True)
class Code:
    beats: str
    held: bool = False
    # The button that goes down with the prolonged beat.
    button: str = ""

    @property
    def count(self) -> int:
        return sum(map(int, self.beats.split("-")))

    @property
    def pauses(self) -> set[int]:
        """How many beats come before each pause."""
        return set(accumulate(map(int, self.beats.split("-")[:-1])))


@dataclass(frozen=True)
class Press:
    """In seconds. `up` is None while the plunger is still down."""

    down: float
    up: float | None = None


@dataclass(frozen=True)
class Fault:
    kind: str
    reason: Text


class DrawnBeat(TypedDict):
    # Seconds from the first beat.
    at: float
    length: float
    # The seconds of the gap before it, if that is a pause or should have been one.
    gap: float | None
    wrong_gap: bool
    wrong: bool


def _gap(presses: Sequence[Press], before: int, is_pause: bool) -> float:
    """Rounded away from the limit, so that the figure never seems to be on its other side."""
    last = presses[before - 1]
    tenths = round((presses[before].down - (last.down if last.up is None else last.up)) * 10, 3)
    return (math.ceil(tenths) if is_pause else math.floor(tenths)) / 10


def _count_faults(sent: Code, due: Code, timing: Timing) -> Iterator[Fault]:
    counts = {"rung": sent.count, "due": due.count}
    if sent.count > due.count:
        words = _("Too many beats: you rang %(rung)s, and this signal has %(due)s.")
        yield Fault("too-many", text(words, **counts))
    elif sent.count < due.count:
        words = (
            _("Too few beats: you rang %(rung)s, and this signal has %(due)s.")
            if sent.held
            else _(
                "Too few beats: you rang %(rung)s, and this signal has %(due)s. A silence of %(silence)s s ends a code."
            )
        )
        yield Fault("too-few", text(words, silence=f"{timing['silence']:g}", **counts))


def _pause_faults(sent: Code, due: Code, presses: Sequence[Press], timing: Timing) -> Iterator[Fault]:
    pause = f"{timing['pause']:g}"
    if extra := sent.pauses - due.pauses:
        words = _("That gap of %(gap)s s counted as a pause. Keep such gaps under %(pause)s s.")
        yield Fault("pause", text(words, gap=f"{_gap(presses, min(extra), True):g}", pause=pause))
    if missing := due.pauses - sent.pauses:
        words = _("The gap after beat %(beat)s was too short for a pause. Wait more than %(pause)s s there.")
        yield Fault("no-pause", text(words, beat=min(missing), pause=pause))


def faults(sent: Code, due: Code, presses: Sequence[Press], timing: Timing) -> list[Fault]:
    """What made the one differ from the other. With the wrong number of beats, the pauses mean nothing."""
    found = list(_count_faults(sent, due, timing)) or list(_pause_faults(sent, due, presses, timing))
    prolong = f"{timing['prolong']:g}"
    if due.held and not sent.held and sent.count == due.count:
        words = _("The last beat was not held long enough. Keep it down for more than %(prolong)s s.")
        found.append(Fault("not-held", text(words, prolong=prolong)))
    elif sent.held and (not due.held or sent.count < due.count):
        words = _("That press was so long that it counted as prolonged. Let go within %(prolong)s s.")
        found.append(Fault("held", text(words, prolong=prolong)))
    elif sent.held and sent.button != due.button and due.button:
        words = _("The last beat needed the %(button)s button held down with it.")
        name = narration.BUTTONS.get(due.button)
        found.append(Fault("button", text(words, button=Text(name) if name else due.button.upper())))
    return found


def as_sent(sent: Code, due: Code, presses: Sequence[Press], timing: Timing) -> list[DrawnBeat]:
    misplaced = sent.pauses ^ due.pauses if sent.count == due.count else set()
    drawn: list[DrawnBeat] = []
    for place, press in enumerate(presses):
        length = timing["prolong"] * HELD if press.up is None else press.up - press.down
        is_pause, is_last = place in sent.pauses, place == len(presses) - 1
        drawn.append(
            {
                "at": round(press.down - presses[0].down, 2),
                "length": round(length, 2),
                "gap": _gap(presses, place, is_pause) if is_pause or place in misplaced else None,
                "wrong_gap": place in misplaced,
                "wrong": place >= due.count or (is_last and sent.held != due.held),
            }
        )
    return drawn


def as_due(due: Code, timing: Timing, held_for: float = 0.0) -> list[DrawnBeat]:
    """As a practised hand rings it, with a pause that is long enough for this seat's timing."""
    longer = max(0.0, timing["pause"] * HELD + bells.PRESS - bells.PAUSE)
    drawn: list[DrawnBeat] = []
    for place, at in enumerate(bells.rhythm(due.beats)):
        is_held = due.held and place == due.count - 1
        drawn.append(
            {
                "at": round(at + longer * sum(pause <= place for pause in due.pauses), 2),
                "length": round(max(held_for, timing["prolong"] * HELD), 2) if is_held else bells.PRESS,
                "gap": round(bells.PAUSE + longer - bells.PRESS, 1) if place in due.pauses else None,
                "wrong_gap": False,
                "wrong": False,
            }
        )
    return drawn
