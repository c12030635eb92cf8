"""One spelling for whatever is typed: lower case, in English, with numbers in figures."""

import re
import unicodedata
from functools import lru_cache

from ..blanks import ONES, TENS
from ..hindi import in_english
from ..words import plain_digits

UNITS = {word: value for value, word in enumerate(ONES)} | {"nought": 0, "naught": 0}
DECADES = {word: 10 * value for value, word in enumerate(TENS) if value > 1} | {"fourty": 40, "ninty": 90}
# As spoken on the telephone: the letters of headcodes and of token classes.
PHONETIC = re.compile(r"\b(?:alpha|alfa|bravo|charlie|delta|echo|foxtrot|golf|kilo|mike|papa)\b")
MARKS = str.maketrans(dict.fromkeys("‐‑‒–—−_", "-") | dict.fromkeys("॰।", ".") | {"’": "'", "ः": ":"})

NUMBER_WORD = re.compile(
    rf"(?<![a-z])(?:({'|'.join(DECADES)})(?:[ -]*({'|'.join(ONES[1:10])}))?|({'|'.join(UNITS)}))(?![a-z])"
)
HEDGE = re.compile(r"\?|\b(?:not|never|maybe|perhaps|probably)\b|\b(?:before|after|between) \d")
DITTO = re.compile(r"""\W*(?:do|ditto|same|(?:same )?as above)\W*|[- ]*(?:["”“〃]|''|,,)[- ]*""")


def _in_figures(word: re.Match[str]) -> str:
    return str(DECADES.get(word[1], 0) + UNITS.get(word[2] or word[3], 0))


def english(typed: str) -> str:
    return in_english(plain_digits(unicodedata.normalize("NFKC", typed))).translate(MARKS).lower()


@lru_cache(maxsize=4096)
def plain(typed: str) -> str:
    spelt = NUMBER_WORD.sub(_in_figures, english(typed))
    spelt = re.sub(r"\boh\b", "0", spelt)
    spelt = re.sub(r"\bdouble[ -](\d)\b", r"\1 \1", spelt)
    spelt = re.sub(
        r"\b(\d\d?) hundred(?: (?:and )?(\d\d?)\b)?", lambda n: f"{n[1]}{int(n[2] or 0):02}", spelt
    )
    return re.sub(r"\bo'? ?clock\b|\bbaje\b", "oclock", spelt)


def joined(spelt: str) -> str:
    """Digits given singly, as they are spoken, run together: "4 5" is 45."""
    return re.sub(r"(?<!\d)\d(?:(?:[ .-]+|, ?)\d(?!\d))+", lambda run: re.sub(r"\D", "", run[0]), spelt)


def lettered(spelt: str) -> str:
    return PHONETIC.sub(lambda word: word[0][0], spelt)


def is_hedged(typed: str) -> bool:
    return bool(HEDGE.search(plain(typed)))


def has_number_words(typed: str) -> bool:
    return bool(NUMBER_WORD.search(english(typed)))


def is_ditto(typed: str) -> bool:
    return bool(DITTO.fullmatch(english(typed)))
