"""The rule book behind a page: its edition, and its own words for things."""

from collections.abc import Mapping
from typing import Any

from assessments.content.drills import catalogue
from blockworks.wording import in_terms


def of(name: str) -> Mapping[str, Any]:
    """By the id of a drill, table, instrument or book. Nothing, for one that is no longer offered."""
    owner = name.partition("/")[0]
    for each in catalogue.instruments().values():
        if owner in (each["id"], each["family"], each["book"]):
            return catalogue.book(each["book"])
    return {}


def worded(template: str, name: str) -> str:
    """In that book's terms, and then in the reader's language."""
    return in_terms(template, of(name).get("terms", {}))
