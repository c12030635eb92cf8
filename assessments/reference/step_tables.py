"""A step table, laid out to be read."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from assessments.content import procedures
from assessments.content.drills import catalogue
from assessments.reference import occasions

Data = Mapping[str, Any]


def steps(table: Data) -> list[dict[str, Any]]:
    """A milestone is a step with no seat."""
    return [
        {
            "number": step["step"],
            "seat": step.get("seat", ""),
            "text": _(step["text"]),
            "why": _(step["why"]) if "why" in step else "",
            "rule": step.get("rule", table["rule"]),
            "optional": step.get("optional", False),
            "within": step.get("within"),
            "vital": step.get("vital", False),
            "applies": occasions.of_step(step, table["id"]),
        }
        for step in table["steps"]
    ]


def _conduct(table: Data) -> Data:
    # A table in a rule book's folder serves all the book's families.
    owner = table["id"].partition("/")[0]
    families = [each["family"] for each in catalogue.instruments().values() if each["book"] == owner]
    return procedures.conduct(families[0] if families else owner)


def book_of(table: Data) -> str:
    return str(_conduct(table)["book"])


def entries(table: Data) -> list[dict[str, Any]]:
    conduct = _conduct(table)
    book = catalogue.book(conduct["book"])
    names = _names(table)
    return [
        {
            "heading": _(
                book["notes"][entry["note"]] if "note" in entry else book["columns"][entry["column"]]
            ),
            "seat": entry.get("seat", ""),
            "due": entry["due"],
            "due_name": names[entry["due"]],
            "red": entry.get("ink") == "red",
            "content": _content(entry, table),
            "rule": entry.get("rule", conduct["rules"]["register"]),
        }
        for entry in table["register"]
    ]


def _names(table: Data) -> dict[str, str]:
    return {
        step["step"]: _("step %(step)s") % step if "seat" in step else f"“{_(step['text']).rstrip('.')}”"
        for step in table["steps"]
    }


def _content(entry: Data, table: Data) -> list[str]:
    sources = {
        "time": _("The time of %(steps)s, rounded up to the minute."),
        "said": _("The number given at %(steps)s."),
        "token": _("The token of %(steps)s."),
        "balance": _("The tokens in your instrument after %(steps)s."),
        "figures": _("The figures of %(steps)s."),
        "clock": _("In the particulars, the time of %(steps)s."),
    }
    names = _names(table)
    found = [_("With the words “%(words)s”.") % {"words": _(entry["words"])}] if "words" in entry else []
    for key, wording in sources.items():
        ids = [entry[key]] if isinstance(entry.get(key), str) else entry.get(key, [])
        if known := [names[id] for id in ids if id in names]:
            joiner = _(" and ") if key == "figures" else _(" or ")
            found.append(wording % {"steps": joiner.join(known)})
    return found
