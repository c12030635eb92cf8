"""What conduct, authorities and detours name."""

from collections.abc import Iterator
from pathlib import Path

from msgspec.structs import astuple

from assessments.content import conduct, tables
from assessments.content.folders import book_of, families_of, owner_of
from assessments.content.formats.conduct import (
    AuthoritiesFile,
    ConductFile,
    Detour,
    DetoursFile,
    Effect,
    FamilyConduct,
)
from assessments.scoring.safety.commitments import Act
from assessments.scoring.safety.conditions import CASES, NEEDS
from assessments.scoring.safety.meanings import Meaning
from blockworks.datafiles import load

from .references import at, missing, repeated
from .tables import named_anywhere, of_part
from .vocabulary import Vocabulary, facts

# The topics that the scorer cites under any rule book. A condition that an authority needs may add its own.
TOPICS = ("asking", "bells", "giving", "locks", "register")
# Detours have this cause without its being a fact of the section: see `scoring/detours/opening.py`.
MISDESCRIBED = "misdescribed"


def _names(found: ConductFile, book: str) -> Iterator[str]:
    vocabulary = Vocabulary(book)
    yield from missing("codes", "bell code", astuple(found.codes), vocabulary.words.codes)
    yield from vocabulary.acts("harmless", found.harmless)
    yield from vocabulary.acts("mistaken", [*found.mistaken, *found.mistaken.values()])
    yield from vocabulary.acts("serious", found.serious)
    yield from vocabulary.acts("closings", found.closings)
    yield from vocabulary.acts("suspends", found.suspends)
    yield from vocabulary.acts("asks", [f"say {each}" for each in found.asks])
    yield from vocabulary.acts("gives", [f"say {each}" for each in found.gives])
    yield from missing("blocking", "cause", found.blocking, vocabulary.choices("cause") or found.blocking)
    yield from missing("meanings", "meaning", found.meanings, [each.value for each in Meaning])
    for meaning, spellings in found.meanings.items():
        yield from at("meanings", vocabulary.acts(meaning, spellings))


def _topics(family: str) -> Iterator[str]:
    whole = conduct.of_family(family)
    needed = [NEEDS[name].topic for each in whole.authorities for name in each.needs if name in NEEDS]
    for topic in dict.fromkeys([*TOPICS, *whole.serious.values(), *filter(None, needed)]):
        if topic not in whole.rules:
            yield f"rules: {family} has no paragraph for “{topic}”"


def of_book(path: Path) -> Iterator[str]:
    book = owner_of(path)
    yield from _names(load(path, ConductFile), book)
    for family in families_of(book):
        yield from _topics(family)


def of_family(path: Path) -> Iterator[str]:
    book = book_of(owner_of(path))
    common = conduct.of_book(book)
    # What is wrong in the rule book's file is reported there.
    inherited = set(_names(common, book))
    whole = conduct.laid_over(common, load(path, FamilyConduct))
    yield from (reason for reason in _names(whole, book) if reason not in inherited)


def of_authorities(path: Path) -> Iterator[str]:
    listed, families = load(path, AuthoritiesFile).authorities, families_of(owner_of(path))
    yield from repeated("authority", [each.id for each in listed])
    for each in listed:
        reasons = (
            *missing("acts", "committing act", each.acts, [act.value for act in Act]),
            *missing("when", "condition", each.when, CASES),
            *missing("needs", "condition", each.needs, NEEDS),
            *missing("rule", "family", each.rule if isinstance(each.rule, dict) else None, families),
        )
        yield from at(f"authority {each.id}", reasons)


def _detour(detour: Detour, found: DetoursFile, family: str, vocabulary: Vocabulary) -> Iterator[str]:
    if not detour.table and detour.effect is not Effect.FOLLOW:
        yield "table: it needs one"
    for key, name in ("table", detour.table), ("lifted_by", detour.lifted_by):
        yield from missing(key, "table under “tables” called", name, found.tables)
        if (
            name in found.tables
            and (id := tables.qualified(found.tables[name].table, family)) in tables.names()
        ):
            yield from missing("opener", f"role in {id} called", detour.opener, tables.table(id).roles)
    yield from vocabulary.acts("opened_by", detour.opened_by)
    yield from vocabulary.acts("takes_effect", detour.takes_effect)
    yield from facts("when", detour.when, ("own", "far"))
    yield from facts("forced_by", None if detour.forced_by == MISDESCRIBED else detour.forced_by, ())


def of_detours(path: Path) -> Iterator[str]:
    book, found = owner_of(path), load(path, DetoursFile)
    vocabulary, suspends = Vocabulary(book), any(each.effect is Effect.SUSPEND for each in found.detours)
    yield from repeated("detour", [each.id for each in found.detours])
    for key in ("send", *(("send-suspended", "receive-suspended") if suspends else ())):
        if key not in found.tables:
            yield f"tables: the key “{key}” is missing"
    for key, acts in (
        ("not_repeated", found.not_repeated),
        ("asking", found.asking),
        ("not_redone", found.not_redone),
    ):
        yield from vocabulary.acts(key, acts)
    for family in families_of(book):
        for key, part in found.tables.items():
            yield from at(f"table {key}", of_part(part, family, vocabulary, named_anywhere(book)))
        for detour in found.detours:
            yield from at(f"detour {detour.id}", _detour(detour, found, family, vocabulary))
