"""A rule book's authorities, laid out to be read."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.urls import reverse
from django.utils.translation import gettext

from assessments.common import rulebook
from assessments.content import conduct
from assessments.content.drills import catalogue
from assessments.content.formats.conduct import Authority
from assessments.content.formats.instruments import InstrumentSummary
from assessments.scoring.safety.authorities import ACTS
from assessments.scoring.safety.commitments import Act
from assessments.scoring.safety.conditions import CASES, NEEDS
from blockworks.railway.words import reworded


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


def books() -> dict[str, list[InstrumentSummary]]:
    """Each rule book's instruments."""
    found: dict[str, list[InstrumentSummary]] = {}
    for instrument in catalogue.summaries().values():
        found.setdefault(instrument.book, []).append(instrument)
    return found


def _paragraphs(rule: str | Mapping[str, str], book: str) -> list[Paragraph]:
    if isinstance(rule, str):
        return [Paragraph(rule, [])]
    cited: dict[str, list[str]] = {}
    for instrument in books()[book]:
        if instrument.family in rule:
            cited.setdefault(rule[instrument.family], []).append(gettext(instrument.title))
    return [Paragraph(*each) for each in cited.items()]


def _entry(authority: Authority, book: str) -> Entry:
    return Entry(
        authority.id,
        gettext(authority.title),
        [rulebook.worded(ACTS[Act(act)][0], book) for act in authority.acts],
        [rulebook.worded(CASES[name].wanted, book) for name in authority.when],
        [rulebook.worded(NEEDS[name].wanted, book) for name in authority.needs],
        _paragraphs(conduct.paragraphs(authority, book), book),
    )


def entries(book: str) -> list[Entry]:
    return [_entry(each, book) for each in conduct.authorities(book)]


def url(drill: str, rule: str, wanted: str) -> str:
    """The page of a drill's rule book, at the authority with that paragraph and condition if there is one."""
    instrument = next((each.instrument for each in catalogue.drills() if each.id == drill), None)
    if instrument is None:
        return ""
    book = instrument.book
    terms = catalogue.words(book).terms
    listed = conduct.of_family(instrument.family).authorities
    meant = (
        f"#{each.id}"
        for each in listed
        if each.rule == rule and wanted in (reworded(NEEDS[need].wanted, terms) for need in each.needs)
    )
    return reverse("authorities", args=[book]) + next(meant, "")
