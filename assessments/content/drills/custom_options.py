"""An instructor's own names, tokens and trains, laid over a drill as options.

They are options so that a transcript's heading is enough to build the same line again.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from blockworks.railway.line import Station
from blockworks.railway.words import _, reworded

from ..formats.drills import DrillFile
from ..formats.instruments import InstrumentSummary
from ..formats.words import BookWords, Place
from . import circumstances

MOST_TRAINS = 12
FEWEST_TOKENS, MOST_TOKENS = 20, 40
LONGEST_NAME = 40
# Indian scripts need these two, which Python counts as unprintable.
JOINERS = dict.fromkeys((0x200C, 0x200D))


@dataclass(frozen=True)
class Setting:
    """`pattern` must match the whole value, and `wanted` says so in words."""

    label: str
    pattern: str
    wanted: str
    choices: tuple[str, ...] = ()

    def allows(self, value: str) -> bool:
        return (
            value.translate(JOINERS).isprintable()
            and value == value.strip()
            and bool(re.fullmatch(self.pattern, value))
        )


def _one_of(label: str, choices: Sequence[str]) -> Setting:
    return Setting(label, "|".join(map(re.escape, choices)), ", ".join(choices), tuple(choices))


def _words(label: str) -> Setting:
    return Setting(label, rf"(?=.*\w).{{1,{LONGEST_NAME}}}", _("up to 40 characters"))


def settings(drill: DrillFile, instrument: InstrumentSummary, book: BookWords) -> dict[str, Setting]:
    """What can be set for this drill, by option name."""
    found = {}
    name, code = (reworded(label, book.terms) for label in (_("Station name"), _("Station code")))
    for letter in drill.stations:
        found[f"{letter.lower()}-name"] = _words(name)
        found[f"{letter.lower()}-code"] = Setting(code, "[A-Z]{1,5}", _("1 to 5 capital letters"))
    if instrument.tokens:
        found["token-class"] = _one_of(_("Token class"), book.token_classes)
        found["tokens"] = _one_of(
            _("Tokens in the section"), [str(n) for n in range(FEWEST_TOKENS, MOST_TOKENS + 1)]
        )
    faults = circumstances.of(instrument.family) if drill.like or drill.failure is not None else {}
    if drill.failure == {}:
        found["fault"] = replace(
            _one_of(_("Fault"), [circumstances.NONE, *faults]), wanted=_("none, or a circumstance's id")
        )
    if len(books := sorted({each.book for each in faults.values()})) > 1:
        found["rules"] = _one_of(_("Rules for failures"), books)
    count = (
        MOST_TRAINS
        if drill.timetable
        else max(len(story.trains or ()) or bool(drill.like) for story in drill.stories)
    )
    for place in range(1, count + 1):
        found[f"train{place}"] = Setting(
            _("Train number"), "[0-9A-Z]{1,8}", _("1 to 8 digits or capital letters")
        )
        kinds = [kind.description for kind in book.trains]
        # Where the bell code goes by the kind of train, only the rule book's kinds will do.
        coded = any(kind.code for kind in book.trains)
        found[f"train{place}-description"] = (
            _one_of(_("Description"), kinds) if coded else _words(_("Description"))
        )
        if drill.timetable:
            found[f"train{place}-from"] = _one_of(_("Starts from"), drill.stations)
    return found


def clashes(options: Mapping[str, str]) -> str | None:
    """A value that two stations or two trains share, if any."""
    for pattern in (r"[a-z]-name", r"[a-z]-code", r"train\d+"):
        values = [value.casefold() for name, value in options.items() if re.fullmatch(pattern, name)]
        if twice := next((value for value in values if values.count(value) > 1), None):
            return twice
    return None


def train(options: Mapping[str, str], place: int) -> tuple[str, str]:
    """Its number and its description, each "" unless the instructor has set it."""
    return options.get(f"train{place}", ""), options.get(f"train{place}-description", "")


def station(options: Mapping[str, str], letter: str, place: Place) -> Station:
    name, code = (f"{letter.lower()}-{field}" for field in ("name", "code"))
    return Station(letter, options.get(name, place.name), options.get(code, place.code))


def senders(options: Mapping[str, str]) -> list[str]:
    """For a timetable: where each of the instructor's trains starts, or "" to leave that to the seed."""
    places = [int(found[1]) for name in options if (found := re.match(r"train(\d+)", name))]
    return [options.get(f"train{place}-from", "") for place in range(1, max(places, default=0) + 1)]
