"""Numbers and the labels that people put on them: PN 45, Token no. 26, 17 tokens left."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from . import dates, times
from .spelling import is_hedged, joined, plain
from .verdict import FALSE, HEDGED, TRUE, Verdict, several

LABELS = {
    "pn": r"p[ ./]*no?|(?:private|pvt|pvte|priv|pte|pr)",
    "balance": r"(?:tokens? )?(?:balance|bal|blnc)(?: of)?(?: tokens?)?|tokens(?: left| remaining| now)?"
    r"|tokens? (?:left|remaining|in (?:the )?instrument)|remaining",
    "token": r"token|tkn|tok|tablet|ball|t[ ./]+no",
    "ticket": r"ticket|tkt|plct?|serial|s[lr]|s[ ./]+no",
    "train": r"train|trn?",
    "s1": "s-?1",
    "s2": "s-?2",
    # What a figure was before, or is a part of.
    "aside": r"was|previous(?:ly)?|out of|km|line|platform|pf",
}
# These may follow their number instead.
AFTER = {
    "balance": r"tokens?|tablets|balance|bal|left|remain(?:s|ing)?",
    "aside": r"min(?:ute)?s?|km|beats?",
}
FILLER = r"(?:[^\w|]|(?:nos?|number|num|nr|is|now)(?![a-z]))*"
NUMBERS = r"\d+(?:(?:[ ,;/\\&+().-]|or|and|to)+\d+)*"


def _any(labels: dict[str, str]) -> str:
    return "|".join(f"(?P<{name}>{pattern})" for name, pattern in labels.items())


RUN = re.compile(rf"(?:(?<![a-z])(?:{_any(LABELS)})(?![a-z]){FILLER})?(?P<numbers>{NUMBERS})")
FOLLOWING = re.compile(rf" ?(?:{_any(AFTER)})(?![a-z])(?!(?: tokens?)?{FILLER}\d)")
# Figures that belong to the name of something else: a form, a headcode, a sum that is worked out.
NAMES = [
    (re.compile(r"\bt[ ./-]*[a-d][ ./-]*1425\b"), "ticket"),
    (re.compile(r"\b\d[a-z]\d\d\b"), "|"),
    (re.compile(r"\d+ ?[+-] ?1 ?= ?"), ""),
    (re.compile(r"(?<=\d) of (?=\d)"), " out of "),
]
# No private number, token, balance or ticket is so large: it is a train or a time.
LARGE = 1000


@dataclass(frozen=True, slots=True)
class Run:
    """Numbers with nothing but punctuation between them, and their label if they have one."""

    label: str
    spelt: str

    def readings(self) -> list[list[int]]:
        """Single digits side by side may be one number or several."""
        return [list(map(int, re.findall(r"\d+", each))) for each in (joined(self.spelt), self.spelt)]


def _label(found: re.Match[str] | None, labels: dict[str, str]) -> str:
    return next((name for name in labels if found and found[name]), "")


@lru_cache(maxsize=4096)
def runs(typed: str) -> tuple[Run, ...]:
    spelt = plain(typed)
    for pattern, new in NAMES:
        spelt = pattern.sub(new, spelt)
    rest = times.taken_from(dates.taken_from(spelt)[1])[1]
    spelt = rest if re.search(r"\d", rest) or ":" in spelt else spelt
    found = []
    for run in RUN.finditer(spelt):
        label, after = _label(run, LABELS), _label(FOLLOWING.match(spelt, run.end()), AFTER)
        # In "Token 26, 17 left" each label has its own number.
        if after and label not in ("", after) and (two := re.fullmatch(r"(.*\d)\D+(\d+)", run["numbers"])):
            found += [Run(label, two[1]), Run(after, two[2])]
        else:
            found.append(Run(label or after, run["numbers"]))
    return tuple(found)


def labelled(typed: str, label: str) -> list[Run]:
    """The runs under this label or, if there are none, those under no label."""
    return [run for run in runs(typed) if run.label == label] or [run for run in runs(typed) if not run.label]


def _distinct(found: Collection[Run], right: int | None = None) -> list[int]:
    numbers = list(dict.fromkeys(number for run in found for number in run.readings()[0]))
    return [number for number in numbers if number < LARGE or number == right] or numbers


def read(typed: str, label: str, right: int | None = None) -> list[int]:
    """The different numbers in a cell or blank that should hold one, with this label or none."""
    # A private number has two digits, so a stroke between single ones offers no choice.
    typed = re.sub(r"(?<!\d)(\d)/(\d)(?!\d)", r"\1\2", typed) if label == "pn" else typed
    return _distinct([run for run in runs(typed) if run.label in (label, "")], right)


def judge(typed: str, label: str, right: int) -> Verdict:
    found = read(typed, label, right)
    if len(found) > 1:
        return several(found)
    if found != [right]:
        return FALSE
    return HEDGED if is_hedged(typed) else TRUE


def claimed(typed: str, label: str) -> list[int]:
    """Every number that a remark offers under this label."""
    return [number for number in _distinct(labelled(typed, label)) if number < LARGE]


def judge_within(typed: str, label: str, right: int, due: Collection[int] = (), spare: int = 0) -> Verdict:
    """A sentence that should give this number. It may give those `due` too, and `spare` others apart from it."""
    named = [run for run in runs(typed) if label and run.label == label]
    found = named or [run for run in runs(typed) if spare or not run.label]
    # Hindi has no plural by which to tell "tokens 17" from "token 17".
    if not found and label == "balance" and re.fullmatch(r"token\W*\d+\W*", plain(typed)):
        found = list(runs(typed))

    def others(numbers: list[int]) -> list[int]:
        return [each for each in numbers if each != right and each not in due and each < LARGE]

    beside = [others(numbers) for run in found for numbers in run.readings() if right in numbers]
    if not beside:
        return FALSE
    if all(beside):
        return several([right, *beside[0]])
    if re.search(rf"\bnot {right}\b|\b{right} ?\?", plain(typed)):
        return HEDGED
    # A list, such as of the tokens taken out, offers none of its numbers as this one.
    apart = others(_distinct([run for run in found if len(run.readings()[0]) < 3]))
    # Each figure of a remark that is labelled afresh may tell of another moment.
    return several([right, *apart]) if len(apart) > spare and (spare or not named) else TRUE
