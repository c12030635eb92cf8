"""The acts, events, effects and facts that can be named under one rule book."""

import re
import shlex
from collections.abc import Collection, Iterable, Iterator

from assessments.content.drills import catalogue
from assessments.scoring.safety.facts import possible
from blockworks.railway import cues, lock_keys, narration
from blockworks.railway.acts import VERBS

from .effects import arguments
from .references import missing

# What happens by itself, and what each can be followed by. A drill names its own cues.
HAPPENINGS = {"movement": narration.MOVEMENTS, "indication": narration.INDICATIONS}
# The scorer's own spellings: see `scoring/safety/meanings.py` and `scoring/registers.yaml`.
SPELLINGS = ("countersign", "cue", "with", "held", "suspended")
LOCKS = ("tgt", "tcf", *lock_keys.NAMES)


class Vocabulary:
    def __init__(self, *books: str) -> None:
        words = [catalogue.words(book) for book in books]
        phrases = [
            (key, each) for book in words for group in book.phrases.values() for key, each in group.items()
        ]
        codes = ["@class", "*", *(code for book in words for code in book.codes)]
        self.words, self.phases = words[0], list(narration.MOVEMENTS)
        # By verb: what must follow it, and those that there are.
        self._listed: dict[str, tuple[str, Collection[str]]] = {
            "say": ("phrase for the other end", {key for key, each in phrases if not each.to}),
            "tell": ("phrase for staff", {key for key, each in phrases if each.to}),
            "form": ("form", {key for book in words for key in book.forms}),
            "use": ("means of communication", self.choices("means")),
            "bell": ("bell code", codes),
            "answer": ("bell code", codes),
            **{verb: (verb, known) for verb, known in HAPPENINGS.items()},
        }

    def choices(self, blank: str) -> Collection[str]:
        return self.words.fields[blank].choices if blank in self.words.fields else ()

    def acts(self, key: str, spellings: str | Iterable[str] | None) -> Iterator[str]:
        """Each is an act or an event, in full or as its verb alone."""
        for spelling in filter(None, [spellings] if isinstance(spellings, str) else spellings or ()):
            verb, _, what = re.sub("^(own|far|refused) | hold( .*)?$", "", spelling).partition(" ")
            if verb in self._listed:
                yield from missing(key, self._listed[verb][0], what, self._listed[verb][1])
            elif verb not in VERBS:
                yield from missing(key, "act", verb, [*VERBS, *self._listed, *SPELLINGS])
            elif what and not re.fullmatch(VERBS[verb].whats, what):
                yield f"{key}: “{verb}” cannot be followed by “{what}”"

    def events(
        self, key: str, awaited: Iterable[str], ends: Collection[str], trains: Collection[str]
    ) -> Iterator[str]:
        """As a cue awaits them: "end kind what train", with `|` between alternatives."""
        for one in (one for each in awaited for one in each.split("|")):
            end, _, event = one.partition(" ")
            yield from missing(key, "end", end, ends)
            if (words := event.split())[:1] == ["movement"]:
                yield from missing(key, "train", words[2:], trains)
                event = " ".join(words[:2])
            # Only a refusal that is a fault's doing may be awaited.
            yield from self.acts(key, event.removesuffix(" fault") if words[:1] == ["refused"] else event)

    def effects(
        self, key: str, lines: Iterable[str] | None, ends: Collection[str], trains: Collection[str]
    ) -> Iterator[str]:
        named = {"train": trains, "at": ends, "note": self.words.notes, "form": self.words.notices}
        for line in lines or ():
            try:
                effect, *pairs = shlex.split(line)
            except ValueError:
                yield f"{key}: cannot read “{line}”; is a quotation mark missing?"
                continue
            yield from missing(key, "effect", effect, cues.EFFECTS)
            given = {name: value for name, _, value in (pair.partition("=") for pair in pairs)}
            yield from arguments(key, effect, given) if effect in cues.EFFECTS else ()
            for name, value in given.items():
                if name in named:
                    yield from missing(key, "end" if name == "at" else name, value, named[name])


def facts(key: str, conditions: str | Iterable[str] | None, ends: Iterable[str]) -> Iterator[str]:
    """`ends` are the names by which a fact of one end may be asked for."""
    named = [conditions] if isinstance(conditions, str) else conditions or ()
    return missing(key, "fact", [each.removeprefix("not ") for each in named], possible(ends, LOCKS))
