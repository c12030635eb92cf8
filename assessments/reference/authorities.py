"""A rule book's authorities, laid out to be read."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext

from assessments.common import rulebook
from assessments.content import procedures
from assessments.content.drills import catalogue
from assessments.scoring.safety.authorities import ACTS, Authority
from blockworks.railway.words import reworded

Data = Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Paragraph:
    rule: str
    # Empty if it holds on every instrument of the book.
    instruments: list[str]


@dataclass(frozen=True, slots=True)
class Entry:
    id: str
    title: str
    acts: list[str]
    case: list[str]
    needs: list[str]
    paragraphs: list[Paragraph]


def books() -> dict[str, list[Data]]:
    """Each rule book's instruments."""
    found: dict[str, list[Data]] = {}
    for instrument in catalogue.instruments().values():
        found.setdefault(instrument["book"], []).append(instrument)
    return found


def _paragraphs(rule: str | Mapping[str, str], book: str) -> list[Paragraph]:
    if isinstance(rule, str):
        return [Paragraph(rule, [])]
    cited: dict[str, list[str]] = {}
    for instrument in books()[book]:
        if instrument["family"] in rule:
            cited.setdefault(rule[instrument["family"]], []).append(gettext(instrument["title"]))
    return [Paragraph(*each) for each in cited.items()]


def _entry(data: Data, book: str) -> Entry:
    authority = Authority.from_json(data)
    return Entry(
        authority.id,
        gettext(authority.title),
        [rulebook.worded(ACTS[act][0], book) for act in authority.acts],
        [rulebook.worded(each.wanted, book) for each in authority.when],
        [rulebook.worded(each.wanted, book) for each in authority.needs],
        _paragraphs(data["rule"], book),
    )


def entries(book: str) -> list[Entry]:
    return [_entry(each, book) for each in procedures.authorities(book)]


def url(drill: str, rule: str, wanted: str) -> str:
    """The page of a drill's rule book, at the authority with that paragraph and condition if there is one."""
    instrument = next((each.instrument for each in catalogue.drills() if each.id == drill), None)
    if instrument is None:
        return ""
    book = instrument["book"]
    terms = catalogue.book(book).get("terms", {})
    listed = map(Authority.from_json, procedures.authorities(book, instrument["family"]))
    meant = (
        f"#{each.id}"
        for each in listed
        if each.rule == rule and wanted in (reworded(need.wanted, terms) for need in each.needs)
    )
    return reverse("authorities", args=[book]) + next(meant, "")
