"""What a rule book's words name, and what registers.yaml names of them."""

from collections.abc import Iterator
from pathlib import Path

from assessments.content.drills import catalogue
from assessments.content.formats.words import BookWords, FailureWorking
from assessments.scoring.customs import Customs
from blockworks import rulebooks
from blockworks.datafiles import load
from blockworks.railway import fields
from blockworks.railway.blanks import SOURCES
from blockworks.railway.desk_words import Phrase, Wording

from .references import at, missing, owner_of
from .vocabulary import Vocabulary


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


def of_book(path: Path) -> Iterator[str]:
    words, vocabulary = load(path, BookWords), Vocabulary(owner_of(path))
    yield from missing("trains", "bell code", [kind.code for kind in words.trains], words.codes)
    for name, blank in words.fields.items():
        yield from at(f"field {name}", missing("kind", "kind", blank.kind, fields.READ_AS))
    for group, phrases in words.phrases.items():
        for key, phrase in phrases.items():
            yield from at(f"phrase {group}, {key}", _phrase(phrase, words))
    for key, form in words.forms.items():
        authority = missing("authority", "authority", form.authority, ("line-clear", "blocked"))
        yield from at(f"form {key}", (*_wording(form, words), *authority))
    for duties in words.duties.values():
        yield from vocabulary.acts("duties", duties)
    if words.failure_working:
        yield from at("failure_working", _failure_working(words.failure_working, words, vocabulary))


def of_customs(path: Path) -> Iterator[str]:
    """It serves every rule book, so whatever any of them has will do."""
    customs, vocabulary = load(path, Customs), Vocabulary(*rulebooks.by_id())
    books = [catalogue.words(book) for book in rulebooks.by_id()]
    notes = [note for book in books for note in book.notes]
    columns = [column for book in books for column in book.columns]
    yield from missing(
        "alike", "note", [each for note, others in customs.alike.items() for each in (note, *others)], notes
    )
    for key, listed in ("timed", customs.grounds.timed), ("untimed", customs.grounds.untimed):
        yield from at("grounds", missing(key, "note or column", listed, [*notes, *columns]))
        for name, grounds in listed.items():
            acts = [act for each in grounds for act in each.split(" then ")]
            yield from at(f"grounds, {key}", vocabulary.acts(name, acts))
