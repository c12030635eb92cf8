"""The rule book behind a page: its edition, and its own words for things."""

from assessments.content.drills import catalogue
from assessments.content.formats.words import BookWords
from blockworks.wording import in_terms


def of(name: str) -> BookWords | None:
    """By the id of a drill, table, instrument or book. None, for one that is no longer offered."""
    owner = name.partition("/")[0]
    for each in catalogue.summaries().values():
        if owner in (each.id, each.family, each.book):
            return catalogue.words(each.book)
    return None


def worded(template: str, name: str) -> str:
    """In that book's terms, and then in the reader's language."""
    return in_terms(template, book.terms if (book := of(name)) else {})
