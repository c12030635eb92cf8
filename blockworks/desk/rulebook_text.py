"""A rule book's phrases, forms, bell codes and columns, laid out for the desk in the reader's language."""

import re
from collections.abc import Mapping
from typing import TypedDict

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from blockworks.railway import acts, fields
from blockworks.railway.desk_words import DeskWords, Folded

USUAL_PHRASES = 14
# With this many blanks, a phrase takes the room of the list that it was chosen from.
LONG_PHRASE = 3


class Blank(TypedDict):
    field: str
    label: str
    numeric: bool
    nil: bool
    kind: str
    choices: list[tuple[str, str]]


class Words(TypedDict):
    text: str


class PhraseText(TypedDict):
    key: str
    verb: str
    to: str
    label: str
    parts: list[Blank | Words]
    long: bool
    suspends: bool
    nil: bool


class FormText(TypedDict):
    key: str
    title: str
    ink: str
    parts: list[Blank | Words]
    nil: bool
    folded: bool


class Column(TypedDict):
    key: str
    heading: str
    longest: int


def blank(book: DeskWords, field: str) -> Blank:
    about = book.fields[field]
    # A drill that plans a failure begins with trains in its register, so it never wants "Nil".
    nil = about.nil and book.folded is not None
    return {
        "field": field,
        "label": gettext(about.label),
        "numeric": about.numeric and not nil,
        "nil": nil,
        "kind": about.kind,
        "choices": [(key, gettext(words)) for key, words in about.choices.items()],
    }


def _parts(book: DeskWords, wording: str) -> list[Blank | Words]:
    """Words and blanks, in the order of the reader's language."""
    return [
        blank(book, part) if place % 2 else {"text": part}
        for place, part in enumerate(re.split(r"%\(([\w-]+)\)s", gettext(wording)))
    ]


def folded(book: DeskWords) -> Folded:
    return book.folded or Folded(phrases=(), forms=(), duties=())


def _takes_nil(book: DeskWords, wording: str) -> bool:
    return any(blank(book, field)["nil"] for field in fields.blanks(wording))


def _phrases(book: DeskWords, are_folded: bool) -> list[PhraseText]:
    return [
        {
            "key": key,
            "verb": "tell" if phrase.to else "say",
            "to": gettext(book.staff[phrase.to]) if phrase.to else "",
            "label": gettext(phrase.label),
            "parts": _parts(book, phrase.wording),
            "long": phrase.wording.count("%(") >= LONG_PHRASE or "%(message)s" in phrase.wording,
            "suspends": phrase.suspends is not None,
            "nil": _takes_nil(book, phrase.wording),
        }
        for key, phrase in book.phrases.items()
        if (key in folded(book).phrases) == are_folded
    ]


def folded_phrases(book: DeskWords) -> list[PhraseText]:
    return _phrases(book, are_folded=True)


def phrase_sets(book: DeskWords) -> list[dict[str, object]]:
    """The phrases in sets that each fit the telephone: those for the other end, then those for staff."""
    phrases = _phrases(book, are_folded=False)
    said = [phrase for phrase in phrases if not phrase["to"]]
    failure = next((place for place, phrase in enumerate(said) if phrase["suspends"]), len(said))
    sets = (
        (_("Usual"), said[:failure][:USUAL_PHRASES]),
        (_("More"), said[USUAL_PHRASES:failure]),
        (_("Failure"), said[failure:]),
        (_("To staff"), [phrase for phrase in phrases if phrase["to"]]),
    )
    return [{"name": name, "phrases": members} for name, members in sets if members]


def forms(book: DeskWords) -> list[FormText]:
    return [
        {
            "key": key,
            "title": gettext(form.title),
            "ink": form.ink,
            "parts": _parts(book, form.wording),
            "nil": _takes_nil(book, form.wording),
            "folded": key in folded(book).forms,
        }
        for key, form in book.forms.items()
    ]


def dots(code: str) -> str:
    return " – ".join("●" * int(group) for group in code.split("-"))


def codes(book: DeskWords) -> list[dict[str, str]]:
    return [
        {
            "code": code,
            "dots": dots(code),
            "name": gettext(name),
        }
        for code, name in book.codes.items()
    ]


def columns(headings: Mapping[str, str]) -> list[Column]:
    return [
        {
            "key": key,
            "heading": gettext(heading),
            "longest": acts.LONGEST_REMARK if key in acts.LONG_VALUES else acts.LONGEST_VALUE,
        }
        for key, heading in headings.items()
    ]
