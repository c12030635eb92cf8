"""What the words of rule books and families name, and what registers.yaml names of them."""

from collections.abc import Collection, Iterator
from pathlib import Path

from assessments.content import conduct
from assessments.content.drills import catalogue
from assessments.content.folders import book_of, families_of, owner_of
from assessments.content.formats.words import BookWords, FailureWorking, FamilyWords
from assessments.scoring.customs import Customs, Grounds, OwnCustoms
from blockworks import rulebooks
from blockworks.datafiles import load
from blockworks.railway import fields
from blockworks.railway.blanks import SOURCES
from blockworks.railway.desk_words import Phrase, Wording

from .references import at, missing
from .vocabulary import Vocabulary

INKS = ("black", "blue", "red")


def _wording(item: Wording, words: BookWords) -> Iterator[str]:
    yield from missing("wording", "blank under “fields” called", fields.blanks(item.wording), words.fields)
    yield from missing("means", "blank under “fields” called", item.means, words.fields)
    # Anything else is taken for a fact of the drill, and those are named after blanks.
    yield from missing(
        "means", "source", item.means.values(), [*SOURCES, "sheet", "heard", "time", *words.fields]
    )


def _phrase(phrase: Phrase, words: BookWords) -> Iterator[str]:
    yield from _wording(phrase, words)
    yield from missing("to", "member of staff", phrase.to, words.staff)
    yield from missing("tells", "blank in its wording called", phrase.tells, fields.blanks(phrase.wording))
    known = [key for group in words.phrases.values() for key in group]
    yield from missing("read_back", "phrase", phrase.read_back, known)


def _failure_working(wanted: FailureWorking, words: BookWords, vocabulary: Vocabulary) -> Iterator[str]:
    yield from missing("phrases", "group of phrases", wanted.phrases, words.phrases)
    for group, keys in wanted.phrases.items():
        yield from missing("phrases", "phrase", keys, words.phrases.get(group, keys))
    yield from missing("forms", "form", wanted.forms, words.forms)
    yield from vocabulary.acts("duties", wanted.duties)
    yield from missing("facts", "blank", wanted.facts, words.fields)


def _additions(own: BookWords | FamilyWords, words: BookWords, vocabulary: Vocabulary) -> Iterator[str]:
    for group, phrases in own.phrases.items():
        for key, phrase in phrases.items():
            yield from at(f"phrase {group}, {key}", _phrase(phrase, words))
    for key, form in own.forms.items():
        authority = missing("authority", "authority", form.authority, ("line-clear", "blocked"))
        yield from at(
            f"form {key}", (*_wording(form, words), *authority, *missing("ink", "ink", form.ink, INKS))
        )
    for duties in own.duties.values():
        yield from vocabulary.acts("duties", duties)


def of_book(path: Path) -> Iterator[str]:
    own, vocabulary = load(path, BookWords), Vocabulary(owner_of(path))
    yield from missing("trains", "bell code", [kind.code for kind in own.trains], own.codes)
    for name, blank in own.fields.items():
        yield from at(f"field {name}", missing("kind", "kind", blank.kind, fields.READ_AS))
    for key, notice in own.notices.items():
        yield from at(f"notice {key}", missing("ink", "ink", notice.ink, INKS))
    yield from _additions(own, vocabulary.words, vocabulary)
    if own.failure_working:
        yield from at("failure_working", _failure_working(own.failure_working, own, vocabulary))


def of_family(path: Path) -> Iterator[str]:
    vocabulary = Vocabulary(book_of(owner_of(path)))
    return _additions(load(path, FamilyWords), vocabulary.words, vocabulary)


def _grounds(grounds: Grounds, books: Collection[str]) -> Iterator[str]:
    vocabulary, words = Vocabulary(*books), [catalogue.words(book) for book in books]
    headings = [name for book in words for name in (*book.notes, *book.columns)]
    for key, listed in ("timed", grounds.timed), ("untimed", grounds.untimed):
        yield from at("grounds", missing(key, "note or column", listed, headings))
        for name, some in listed.items():
            acts = [act for each in some for act in each.split(" then ")]
            yield from at(f"grounds, {key}", vocabulary.acts(name, acts))


def of_customs(path: Path) -> Iterator[str]:
    """It serves every rule book, so whatever any of them has will do."""
    customs = load(path, Customs)
    notes = [note for book in rulebooks.by_id() for note in catalogue.words(book).notes]
    yield from missing(
        "alike", "note", [each for note, others in customs.alike.items() for each in (note, *others)], notes
    )
    yield from _grounds(customs.grounds, rulebooks.by_id())


def of_own_customs(path: Path) -> Iterator[str]:
    owner, own = owner_of(path), load(path, OwnCustoms)
    kept_under = [conduct.of_family(family).rules["register"] for family in families_of(owner)]
    yield from missing("rounding", "rule for the register called", own.rounding, kept_under)
    yield from missing("entered_first", "rule for the register called", own.entered_first, kept_under)
    book = catalogue.words(book_of(owner))
    for first in (each for listed in own.entered_first.values() for each in listed):
        yield from at("entered_first", missing("columns", "column", first.columns, book.columns))
        yield from at("entered_first", missing("notes", "note", first.notes, book.notes))
    yield from _grounds(own.grounds, [book_of(owner)])
