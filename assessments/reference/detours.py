"""A rule book's detours, laid out to be read."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.utils.translation import gettext, gettext_noop

from assessments.content import tables
from assessments.content.conduct import of_family
from assessments.content.drills import catalogue
from assessments.content.formats.conduct import Detour
from assessments.reference import authorities, occasions

# The acts that are neither a phrase nor a code of the book's.
ACTS = {
    "token insert": gettext_noop("Putting the token back into the instrument"),
    "press cancel": gettext_noop("Pressing Cancel"),
    "bell @class": gettext_noop("Ringing Is line clear"),
}
# The detours that no table's title names.
TITLES = {
    "following-train": gettext_noop("A following train"),
    "train-not-stopped": gettext_noop("A train that could not be stopped"),
}
# By a detour's effect, the tables that it leads on to.
LEADS_TO = {"suspend": ("receive-suspended", "send-suspended"), "follow": ("send",)}


@dataclass(frozen=True, slots=True)
class Link:
    table: str
    title: str
    # Empty if it serves every instrument of the book.
    instruments: list[str]


@dataclass(frozen=True, slots=True)
class Entry:
    id: str
    title: str
    opened_by: list[str]
    when: list[str]
    links: list[Link]
    # What it costs to open it with no cause.
    needless: str = ""


def _act(act: str, book: str) -> str:
    words = catalogue.words(book)
    verb, what, *held = act.split() if " " in act else (act, "")
    if act in ACTS:
        return gettext(ACTS[act])
    if verb == "say" and what:
        label = next(group[what].label for group in words.phrases.values() if what in group)
        return gettext("Saying “%(phrase)s”") % {"phrase": gettext(label)}
    if verb != "bell" or what not in words.codes:
        return f"“{act}”"
    ringing = gettext("Ringing %(code)s, held: %(name)s") if held else gettext("Ringing %(code)s: %(name)s")
    return ringing % {"code": what, "name": gettext(words.codes[what])}


def _links(keys: Iterable[str], book: str) -> list[Link]:
    instruments, links = authorities.books()[book], []
    for key in filter(None, keys):
        served: dict[str, list[str]] = {}
        for each in instruments:
            table = of_family(each.family).tables[key]
            served.setdefault(table.id, []).append(gettext(each.title))
        links += [
            Link(id, gettext(tables.table(id).title), titles if len(served) > 1 else [])
            for id, titles in served.items()
        ]
    return links


def _entry(detour: Detour, book: str) -> Entry:
    links = _links([detour.table, detour.lifted_by, *LEADS_TO.get(detour.effect, ())], book)
    costs = {
        "minor": gettext("With no cause, it is one minor finding for whoever began it."),
        "major": gettext("With no cause, it is one major finding for whoever began it."),
    }
    return Entry(
        detour.id,
        gettext(TITLES[detour.id]) if detour.id in TITLES else links[0].title,
        [_act(act, book) for act in detour.opened_by],
        [occasions.of_detour(each, book) for each in detour.when],
        links,
        costs[detour.needless.severity] if detour.needless else "",
    )


def entries(book: str) -> list[Entry]:
    conduct = of_family(authorities.books()[book][0].family)
    listed = [_entry(each, book) for each in conduct.detours]
    # The bells see to this one themselves, so the book has its table but does not list it.
    if "error" in conduct.tables:
        links = _links(["error"], book)
        when = gettext("The last signal was wrong, or was not understood.")
        opener = _act(f"bell {conduct.codes.error}", book)
        listed.append(Entry("given-in-error", links[0].title, [opener], [when], links))
    return listed
