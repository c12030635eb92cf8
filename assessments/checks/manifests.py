"""What the manifests of families and rule books name."""

from collections.abc import Iterator
from pathlib import Path

from assessments.content import conduct, folders
from assessments.content.drills import catalogue, circumstances
from assessments.content.folders import owner_of
from assessments.content.formats.manifest import FullManifest
from assessments.content.formats.tables import TablePart
from assessments.content.formats.teaching import Happening
from blockworks import instruments, rulebooks
from blockworks.datafiles import load
from blockworks.railway import lock_keys
from blockworks.railway.instruments.tokenless import Tokenless

from . import controls, drills, teaching
from .references import at, missing
from .tables import named_anywhere, of_part
from .vocabulary import Vocabulary


def _models(family: str) -> Iterator[str]:
    for instrument in (each for each in instruments.by_id().values() if each.family.id == family):
        folder = instrument.family.folder
        drawings = [path.name for path in folder.glob("templates/*.html")]
        yield from missing("drawing", "template", instrument.model.drawing, drawings)
        yield from missing(
            "tour", "file", instrument.model.tour, [path.name for path in folder.glob("*.yaml")]
        )
        if not instrument.model.title:
            yield f"title: {instrument.id} has none"
        if instrument.model.tokens and "token.html" not in drawings:
            yield "tokens: there is no template “token.html” to draw them"
        try:
            machine = instruments.machine(instrument.id)
        except (AttributeError, ModuleNotFoundError):
            yield f"machine: there is no class “{instrument.manifest.machine}” in machine.py"
            return
        if (
            isinstance(machine, Tokenless)
            and not catalogue.words(instrument.manifest.book).habits.time_release
        ):
            yield "machine: it has a time release, and its rule book's “habits” give that no time"


def _from_the_book(manifest: FullManifest, family: str) -> Iterator[str]:
    folder, vocabulary = folders.of_book(family), Vocabulary(manifest.book)
    yield from missing("phrases", "group of phrases", manifest.phrases, vocabulary.words.phrases)
    yield from missing("fittings", "key", manifest.fittings.values(), lock_keys.NAMES)
    yield from missing("faults", "list of failures", manifest.faults, circumstances.lists_for(family))
    faults = circumstances.known_to(family)
    authorities = [each.id for each in conduct.authorities(manifest.book)]
    yield from missing("authorities", "authority", manifest.authorities, authorities)
    happenings = [
        each.id for path in folder.glob("happenings.yaml") for each in load(path, tuple[Happening, ...])
    ]
    yield from missing("happenings", "happening", manifest.happenings, happenings)
    shared = [each.stem for each in folder.glob("drills/*.yaml")]
    yield from missing("shared_drills", "shared drill", manifest.shared_drills, shared)
    for name, own in manifest.shared_drills.items():
        editions = [each.book for each in faults.values()]
        yield from at(f"shared drill {name}", missing("fault", "edition", own.fault, editions))
        yield from at(f"shared drill {name}", missing("fault", "fault", own.fault.values(), faults))
    for name, change in manifest.table_changes.items():
        part = TablePart(table=name, change=change)
        yield from at(
            "table_changes", of_part(part, manifest.book, vocabulary, named_anywhere(manifest.book))
        )
    for name, acts in manifest.prelude.items():
        named = [each[2:] for each in acts if each.startswith(("a ", "b "))]
        yield from at(
            "prelude", (*vocabulary.acts(name, named), *controls.fitted(name, named, manifest.controls))
        )


def _added_variants(manifest: FullManifest, family: str) -> Iterator[str]:
    for drill in (each for each in catalogue.drills() if each.instrument.family == family):
        if own := manifest.shared_drills.get(drill.path.stem):
            for variant in own.variants.keys() & drill.variants.keys():
                yield from at(f"shared drill {drill.path.stem}", drills.of_variant(drill, variant))


def _taught(manifest: FullManifest, family: str) -> Iterator[str]:
    own = [each.id.partition("/")[2] for each in catalogue.drills() if each.instrument.family == family]
    yield from missing("taught_after", "drill", manifest.taught_after, own)
    yield from missing(
        "taught_after", "lesson", manifest.taught_after.values(), [*own, *teaching.OTHER_LESSONS]
    )


def of_family(path: Path) -> Iterator[str]:
    family, manifest = owner_of(path), load(path, FullManifest)
    wrong = [*_models(family), *controls.of_family(instruments.families()[family])]
    wrong += _from_the_book(manifest, family)
    yield from wrong or (*_taught(manifest, family), *_added_variants(manifest, family))


def of_book(path: Path) -> Iterator[str]:
    manifest = load(path, rulebooks.Manifest)
    faults = (
        each for id in folders.families_of(owner_of(path)) for each in circumstances.known_to(id).values()
    )
    yield from missing("editions", "edition", manifest.editions, {each.book for each in faults})
    yield from teaching.lessons("course", manifest.course)
