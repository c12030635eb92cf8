"""What a drill names. Each is checked on every instrument that it serves, and in every variant."""

import re
from collections.abc import Collection, Iterator, Mapping
from itertools import pairwise
from pathlib import Path

from assessments.content import folders, tables, words
from assessments.content.drills import catalogue, circumstances, layout, options
from assessments.content.drills.catalogue import Drill
from assessments.content.folders import families_of, owner_of
from assessments.content.formats.drills import DrillFile, DrillTrain, DrillWorking, Scenario, Story
from assessments.content.formats.tables import Table, step_ids
from blockworks import instruments
from blockworks.datafiles import BadFile, as_json, load
from blockworks.datafiles.mismatches import list_item
from blockworks.railway import fields, lock_keys

from .references import at, missing
from .tables import WORKINGS, links, named_anywhere, of_part
from .vocabulary import Vocabulary

KINDS_OF_TRAIN = ("stopping", "through", "shunt", "special")


class DrillCheck:
    """One variant of a drill on one instrument."""

    def __init__(self, drill: Drill, variant: str) -> None:
        self.drill, self.variant, self.family = drill, variant, drill.instrument.family
        self.story = options.varied(drill.data, None, variant, self.family)
        self.vocabulary = Vocabulary(drill.instrument.book)
        self.pairs = list(pairwise(self.story.stations))
        self.ends = [f"{a}:{b}" for pair in self.pairs for a, b in (pair, pair[::-1])]
        self.trains = list(self.story.trains or ())

    def _place(self, key: str, item: str = "") -> str:
        """Where the key, or that item under it, is written."""

        def gives(story: Story) -> bool:
            value = getattr(story, key)
            return value is not None and (not item or item in value)

        if self.variant and gives((self.drill.data.variants or {})[self.variant]):
            return f"variant {self.variant}"
        return "" if gives(self.drill.data) or not self.drill.data.like else f"in {self.drill.data.like}.yaml"

    def _missing(self, key: str, what: str, known: Mapping[str, object] | list[str]) -> Iterator[str]:
        return at(self._place(key), missing(key, what, getattr(self.story, key), known))

    def _train(self, train: DrillTrain) -> Iterator[str]:
        words = self.vocabulary.words
        yield from missing("route", "end", map(":".join, pairwise(train.route)), self.ends)
        yield from missing("kind", "kind of train", train.kind, KINDS_OF_TRAIN)
        yield from missing("phase", "phase", train.phase, ["due", *self.vocabulary.phases])
        yield from missing("wants", "form", train.wants, words.forms)
        yield from missing("handing", "blank", train.handing, words.fields)
        for blank, choice in (train.handing or {}).items():
            yield from missing("handing", "choice", choice, self.vocabulary.choices(blank) or [choice])

    def _line(self) -> Iterator[str]:
        story, words, letters = self.story, self.vocabulary.words, list(self.story.stations)
        yield from self._missing("phrases", "group of phrases", words.phrases)
        yield from self._missing("forms", "form", words.forms)
        yield from self._missing("duties", "group of duties", words.duties)
        yield from self._missing("briefs", "station", letters)
        yield from self._missing("facts", "blank", words.fields)
        yield from self._missing("sections", "section", ["-".join(pair) for pair in self.pairs])
        for key in ("fittings", "balance", "ends"):
            yield from self._missing(key, "end", self.ends)
        others = missing("sections", "instrument", (story.sections or {}).values(), catalogue.summaries())
        yield from at(self._place("sections"), others)
        keys = [key for locks in (story.fittings or {}).values() for key in locks.values()]
        yield from at(self._place("fittings"), missing("fittings", "key", keys, lock_keys.NAMES))
        named_ends = [
            end for each in story.prelude or () for end in re.findall(r"(?<!\S)[A-Z]\w*:[A-Z]\w*", each)
        ]
        yield from at(self._place("prelude"), missing("prelude", "end", named_ends, self.ends))
        for name, train in (story.trains or {}).items():
            yield from at(self._place("trains"), at(f"train {name}", self._train(train)))
        for letter in letters:
            brief, names = (story.briefs or {}).get(letter), [*letters, *self.trains, "timetable"]
            slots = missing("briefs", "station or train", fields.blanks(brief or ""), names)
            yield from at(self._place("briefs", letter), slots if brief else [f"briefs: {letter} has none"])
        for name, value in (story.facts or {}).items():
            named = missing(
                "facts", "station or train", re.findall("^@(.*)", value), [*letters, *self.trains]
            )
            yield from at(self._place("facts", name), named)

    def _failure(self) -> Iterator[str]:
        faults = circumstances.known_to(self.family)
        editions = [each.book for each in faults.values()]
        yield from self._missing("failure", "edition or family", ["with", *editions, *instruments.families()])
        named = [each for each in (self.story.failure or {}).values() if isinstance(each, str)]
        yield from at(self._place("failure"), missing("failure", "fault", named, faults))

    def _cues(self) -> Iterator[str]:
        vocabulary, ends, trains = self.vocabulary, self.ends, self.trains
        for name, cue in (self.story.cues or {}).items():
            reasons = (
                *missing("at", "end", cue.at, ends),
                *missing("heard_at", "end", cue.heard_at, ends),
                *vocabulary.events("when", cue.when, ends, trains),
                *vocabulary.effects("do", cue.do, ends, trains),
            )
            yield from at(self._place("cues", name), at(f"cue {name}", reasons))
        yield from at(
            self._place("and_after"), vocabulary.events("and_after", self.story.and_after or (), ends, trains)
        )

    def _family_at(self, working: DrillWorking) -> str:
        pair = sorted(working.between or self.pairs[0], key=self.story.stations.index)
        instrument = (self.story.sections or {}).get("-".join(pair), self.drill.instrument.id)
        return catalogue.summaries()[instrument].family

    def _listed(self) -> Iterator[tuple[str, DrillWorking]]:
        for key in WORKINGS:
            for number, working in enumerate(getattr(self.story, key) or (), 1):
                yield from (
                    (each, working)
                    for each in at(self._place(key), [list_item(key, number, as_json(working))])
                )
        if self.story.following:
            yield from ((each, self.story.following) for each in at(self._place("following"), ["following"]))
        if self.story.timetable:
            yield "timetable", DrillWorking(table=self.story.timetable.table)

    def _workings(self) -> Iterator[str]:
        named: dict[str, list[Table]] = named_anywhere(self.drill.instrument.book)
        for place, working in self._listed():
            if wrong := list(missing("between", "end", ":".join(working.between or ()), self.ends)):
                yield from at(place, wrong)
                continue
            yield from at(place, missing("train", "train", working.train, self.trains))
            yield from at(place, of_part(working, self._family_at(working), self.vocabulary, named))
            if (name := tables.qualified(working.table, self._family_at(working))) not in tables.names():
                continue
            table = tables.table(name)
            yield from at(place, links("after", step_ids(working.after), table, named))
            yield from at(place, self.vocabulary.acts("waits", working.waits))
            for id in (id for ids in working.waits.values() for id in step_ids(ids)):
                # A step that is named by its act may be one that only some of the drill's instruments have.
                name, _dot, step = id.rpartition(".")
                is_act = " " in step and name in named
                yield from at(
                    place,
                    self.vocabulary.acts("waits", step) if is_act else links("waits", [id], table, named),
                )
            if working.name:
                named.setdefault(working.name, []).append(table)

    def as_written(self) -> Iterator[str]:
        # The line comes first, since the rest is read in its terms.
        yield from list(self._line()) or (*self._failure(), *self._cues(), *self._workings())


def _as_worked(found: Scenario, drill: Drill) -> Iterator[str]:
    """What the steps of its tables need of the drill, and its cues of each other."""
    book = words.of_line(drill.instrument.book, [each.family for each in found.fitted])
    desk, cues = layout.desk_words(found, book), found.cues or {}
    offered: dict[str, Collection[str]] = {
        "say": desk.phrases,
        "tell": desk.phrases,
        "form": desk.forms,
        "cue": cues,
    }
    for working in found.workings:
        for step in tables.part(working).steps:
            verb, _, what = (step.do or step.when).partition(" ")
            if verb in offered and what and what not in offered[verb] and not (step.optional or step.never):
                yield f"step {step.step} of {working.table} needs “{verb} {what}”, which the drill does not have"
    for name, cue in cues.items():
        awaited = [each for events in cue.when for each in re.findall(r"[A-Z] cue ([^ |]+)", events)]
        yield from at(f"cue {name}", missing("when", "cue", awaited, cues))


def built(drill: Drill, chosen: Mapping[str, str]) -> Iterator[str]:
    """Whatever is left shows when the drill is worked out and built with these options."""
    try:
        yield from _as_worked(drill.scenario(None, chosen), drill)
        catalogue.build(drill.id, None, chosen)
    except BadFile:
        raise
    except (LookupError, ValueError) as error:
        yield f"{drill.id} cannot be built: {f'there is no {error}' if isinstance(error, KeyError) else error}"


def of_variant(drill: Drill, variant: str) -> Iterator[str]:
    chosen, place = ({"variant": variant}, f"variant {variant}") if variant else ({}, "")
    yield from list(DrillCheck(drill, variant).as_written()) or at(place, built(drill, chosen))


def _heading(path: Path, own: DrillFile) -> Iterator[str]:
    known = catalogue.summaries()
    yield from missing("instruments", "instrument", own.instruments, known)
    yield from missing("for", "family", own.for_, instruments.families())
    for name, variant in (own.variants or {}).items():
        yield from at(f"variant {name}", missing("only", "instrument", variant.only, known))
    for family in families_of(owner_of(path))[:1]:
        common = [each.stem for each in folders.of_book(family).glob("*.yaml")]
        yield from missing("like", "file in the rule book's folder called", own.like, common)


def of_file(path: Path) -> Iterator[str]:
    if wrong := list(_heading(path, load(path, DrillFile))):
        yield from wrong
        return
    served = [each for each in catalogue.drills() if each.path == path]
    if path.parent.name == "cases" and not served:
        yield "instruments: name one that this folder serves, and give the file a name that no other case has"
    for drill in served:
        # The variants that a manifest adds are checked with that.
        added = folders.manifest(drill.instrument.family).shared_drills.get(path.stem)
        for variant in drill.variants or [""]:
            if not (added and variant in added.variants):
                yield from of_variant(drill, variant)


def of_common_file(path: Path) -> Iterator[str]:
    if not any(each.data.like == path.stem for each in catalogue.drills()):
        yield "no drill is “like” it, and nothing else reads a file of this name"
