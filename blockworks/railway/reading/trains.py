"""A train's number, description and direction. Whichever is asked for, the others may be added if true."""

import re
from dataclasses import dataclass
from functools import lru_cache

from ..line import Train
from ..words import _, tidy
from . import dates, times
from .spelling import is_hedged, joined, lettered, plain
from .verdict import FALSE, HEDGED, TRUE, Verdict, ambiguous, false, several, worst

DIRECTIONS = {"up": r"up(?:wards?|line)?|u|↑", "down": r"down(?:wards?|line)?|dn|dwn|d|↓"}
# The words for each kind of train. The first to match a stretch of text takes it.
KINDS = {
    "goods": r"(?:(?:express|empty) )?(?:goods?|gds?|freight|frt|fgt)",
    "parcels": r"(?:parcels?|pcls?)(?: exp(?:ress)?)?",
    "express": r"(?:exp(?:r|re|res|ress|s)?|mail|super ?fast|sf|m/e)(?: pass(?:enger)?)?",
    "passenger": r"pas(?:s|se|sen|seng|senge|senger|anger|sanger|enger|sgr|sr)?|psgr?|pgr|pssngr|stopper",
    "empty": r"empty(?: coach[a-z]*)?|empties|ecs|e\.c\.s",
    "light": r"light (?:engine|loco[a-z]*)|l[./]?e",
    "material": r"material",
    "trolley": r"troll(?:e?y|ies)",
    "relief": r"relief",
    "machine": r"machine",
}


def _any(names: dict[str, str]) -> re.Pattern[str]:
    choices = "|".join(f"(?P<{name}>{pattern})" for name, pattern in names.items())
    return re.compile(rf"(?<![a-z])(?:{choices})(?![a-z])")


DIRECTION, KIND = _any(DIRECTIONS), _any(KINDS)
CLASS = re.compile(r"(?<![a-z])(?:class|cl|type)\W*(\d(?:(?:/| or )\d)*)(?!\d)")
HEADCODE = r"(?<![a-z\d])\d[ -]?[a-z][ -]?\d\d(?!\d)"
# A lone digit before a word is a class, or a part of a name.
NUMBER = re.compile(rf"{HEADCODE}|\d\d+|(?<=/)\d|(?<=or )\d")


@dataclass(frozen=True, slots=True)
class Mention:
    numbers: tuple[str, ...]
    classes: frozenset[str]
    kinds: frozenset[str]
    directions: frozenset[str]


def _names(pattern: re.Pattern[str], spelt: str) -> frozenset[str]:
    return frozenset(found.lastgroup or "" for found in pattern.finditer(spelt))


@lru_cache(maxsize=4096)
def read(typed: str, number: str = "") -> Mention:
    """`number` is the train expected, which is known however it is spaced and whatever its shape."""
    spelt = re.sub(r"(?<=\d)[ -][a-z]+[ -](?=\d)", lambda word: lettered(word[0]), plain(typed))
    numbers = []
    if wanted := tidy(plain(number)).lower():
        edges = [r"\d" if char.isdigit() else "[a-z]" for char in (wanted[0], wanted[-1])]
        spelt, found = re.subn(rf"(?<!{edges[0]}){'[ ,./-]*'.join(wanted)}(?!{edges[1]})", " | ", spelt)
        numbers += [tidy(number)] * bool(found)
    if re.search(r"\d:\d\d", spelt):
        spelt = times.taken_from(dates.taken_from(spelt)[1])[1]
    classes = re.findall(r"\d", " ".join(CLASS.findall(spelt)))
    spelt = joined(CLASS.sub(" | ", spelt))
    numbers += map(tidy, NUMBER.findall(spelt))
    spelt = NUMBER.sub(" | ", spelt)
    classes += re.findall(r"\d(?! (?!up|dn|down)[a-z])", KIND.sub("|", spelt))
    return Mention(
        tuple(dict.fromkeys(numbers)), frozenset(classes), _names(KIND, spelt), _names(DIRECTION, spelt)
    )


def _direction(said: Mention, direction: str) -> Verdict:
    if len(said.directions) > 1:
        return ambiguous(_("It says both Up and Down."))
    if direction and said.directions - {direction.lower()}:
        return false(_("The train runs the other way."))
    return TRUE


def _description(said: Mention, description: str) -> Verdict:
    true = read(description)
    classes, kinds = said.classes if true.classes else frozenset(), said.kinds if true.kinds else frozenset()
    # An express carries passengers, and its class tells it from the others that do.
    if "express" in true.kinds and classes:
        kinds -= {"passenger"}
    if classes <= true.classes and kinds <= true.kinds:
        return TRUE
    if (len(classes) > 1 and classes & true.classes) or (len(kinds) > 1 and kinds & true.kinds):
        return ambiguous(_("It describes more than one kind of train."))
    return false(_("The train is not of that description."))


def _additions(typed: str, said: Mention, description: str, direction: str) -> Verdict:
    hedge = HEDGED if is_hedged(typed) else TRUE
    return worst([_direction(said, direction), _description(said, description), hedge])


def judge_number(typed: str, number: str, train: Train | None = None) -> Verdict:
    if tidy(typed) == tidy(number) and not is_hedged(typed):
        return TRUE
    said = read(typed, number)
    if tidy(number) not in said.numbers:
        return FALSE
    if len(said.numbers) > 1:
        return several(said.numbers)
    return _additions(typed, said, train.description if train else "", train.direction if train else "")


def _of_this_train(said: Mention, train: Train | None) -> Verdict:
    return false(_("That is not this train's number.")) if train and set(said.numbers) - {train.id} else TRUE


def judge_direction(typed: str, direction: str, train: Train | None = None) -> Verdict:
    said = read(typed, train.id if train else "")
    if direction.lower() not in said.directions:
        return FALSE
    described = train.description if train else ""
    return worst([_additions(typed, said, described, direction), _of_this_train(said, train)])


def _is_short_for(typed: str, description: str) -> bool:
    """For a description of an instructor's own: its first letters, its initials, or its consonants."""
    whole, short = tidy(description), tidy(typed)
    initials = "".join(word[0] for word in description.upper().split())
    return (len(short) > 2 and whole.startswith(short) and not read(description).classes) or (
        len(short) > 1 and short in (initials, whole[:1] + re.sub("[AEIOU]", "", whole[1:]))
    )


def judge_description(typed: str, description: str, train: Train | None = None) -> Verdict:
    if tidy(typed) == tidy(description):
        return TRUE
    said, true = read(typed, train.id if train else ""), read(description)
    if not (
        said.classes & true.classes
        or said.kinds & true.kinds
        or tidy(plain(description)) in tidy(plain(typed))
        or _is_short_for(typed, description)
    ):
        return FALSE
    named = TRUE if true.numbers else _of_this_train(said, train)
    return worst([_additions(typed, said, description, train.direction if train else ""), named])
