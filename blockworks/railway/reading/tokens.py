"""A token's number and class: 26 A, A26, No. 26 class A, 26/a, 30 round red."""

import re
from collections.abc import Mapping

from ..words import _
from . import figures
from .spelling import lettered, plain
from .verdict import TRUE, Verdict, ambiguous, false

# Single letters that are no class: T. No., P.N., a.m., and the article.
NOT_A_CLASS = re.compile(
    r"\b[tks][ ./]*no\b|\bp[ ./]*no?\b|\b[ap]\.m\b|'s\b|\ba (?=(?:class|type)\W+[a-z]\b)"
)


def classes(typed: str) -> list[str]:
    spelt = NOT_A_CLASS.sub(" ", lettered(plain(typed)))
    spelt = re.sub(r"\b(?:class|type)(?=[a-z]\b)", " ", spelt)
    letters = list(dict.fromkeys(re.findall(r"(?<![a-z])[a-z](?![a-z])", spelt)))
    return [each.upper() for each in letters if each != "t" or len(letters) == 1]


def _with_looks(typed: str, looks: Mapping[str, str]) -> list[str]:
    look = "|".join(looks)
    # In "a square blue key" the first word is no class.
    spelt = re.sub(rf"\ba (?=(?:(?:{look})\W+)+(?:key|token|one)\b)", " ", plain(typed))
    seen = [looks[word] for word in re.findall("[a-z]+", spelt) if word in looks]
    return list(dict.fromkeys([*classes(spelt), *seen]))


def judge(typed: str, number: int, token_class: str, looks: Mapping[str, str] | None = None) -> Verdict:
    """`looks` gives the class that each shape and colour stands for."""
    letters = _with_looks(typed, looks) if looks else classes(typed)
    numbered = figures.judge(typed, "token", number)
    if not numbered.true:
        return numbered
    if not letters:
        return ambiguous(_("It gives no class, and a number alone does not tell whose token it is."))
    if len(letters) > 1:
        return ambiguous(_("It gives more than one class: %(classes)s."), classes=", ".join(letters))
    return TRUE if letters == [token_class] else false(_("The number is right, and the class is not."))
