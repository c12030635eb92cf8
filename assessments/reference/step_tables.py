"""A step table, laid out to be read."""

from django.utils.translation import gettext as _

from assessments.content.conduct import of_family
from assessments.content.drills import catalogue
from assessments.content.formats.conduct import Conduct
from assessments.content.formats.tables import Table, TableEntry, step_ids
from assessments.reference import occasions


def steps(table: Table) -> list[dict[str, object]]:
    """A milestone is a step with no seat."""
    return [
        {
            "number": step.step,
            "seat": step.seat,
            "text": _(step.text),
            "why": _(step.why) if step.why else "",
            "rule": step.rule or table.rule,
            "optional": step.optional,
            "within": step.within,
            "vital": step.vital,
            "applies": occasions.of_step(step, table.id),
        }
        for step in table.steps
    ]


def _conduct(table: Table) -> Conduct:
    # A table in a rule book's folder serves all the book's families.
    owner = table.id.partition("/")[0]
    families = [each.family for each in catalogue.summaries().values() if each.book == owner]
    return of_family(families[0] if families else owner)


def book_of(table: Table) -> str:
    return _conduct(table).book


def entries(table: Table) -> list[dict[str, object]]:
    conduct = _conduct(table)
    book = catalogue.words(conduct.book)
    names = _names(table)
    return [
        {
            "heading": _(book.notes[entry.note] if entry.note else book.columns[entry.column]),
            "seat": entry.seat,
            "due": entry.due,
            "due_name": names[entry.due],
            "red": entry.ink == "red",
            "content": _content(entry, names),
            "rule": entry.rule or conduct.rules["register"],
        }
        for entry in table.register
    ]


def _names(table: Table) -> dict[str, str]:
    return {
        step.step: _("step %(step)s") % {"step": step.step} if step.seat else f"“{_(step.text).rstrip('.')}”"
        for step in table.steps
    }


def _content(entry: TableEntry, names: dict[str, str]) -> list[str]:
    either, both = _(" or "), _(" and ")
    sources = (
        (entry.time, either, _("The time of %(steps)s, rounded up to the minute.")),
        (entry.said, either, _("The number given at %(steps)s.")),
        (entry.token, either, _("The token of %(steps)s.")),
        (entry.balance, either, _("The tokens in your instrument after %(steps)s.")),
        (entry.figures, both, _("The figures of %(steps)s.")),
        (entry.clock, either, _("In the particulars, the time of %(steps)s.")),
    )
    found = [_("With the words “%(words)s”.") % {"words": _(entry.words)}] if entry.words else []
    for ids, joiner, wording in sources:
        if known := [names[id] for id in step_ids(ids) if id in names]:
            found.append(wording % {"steps": joiner.join(known)})
    return found
