"""The product's strings and their translations, gathered and compiled with no gettext tools.

It runs in a checkout, through `manage.py strings`. The compiled catalogues are committed and ship in the wheel.
"""

import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from babel.messages import Catalog, extract, mofile, pofile
from django.utils.translation.template import templatize

from assessments.content import tours
from assessments.content.drills import catalogue as drills
from blockworks import instruments
from blockworks.railway.words import reworded
from blockworks.site.paths import INSTRUMENTS, LOCALE

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("blockworks", "assessments", "trainees", "blockworks_utils")
# Step texts that have been reworded, one to a line. Stored runs still show them, so they keep their translations.
RETIRED = Path(__file__).with_name("retired_strings.txt")
KEYWORDS = {
    **extract.DEFAULT_KEYWORDS,
    "gettext_lazy": None,
    "gettext_noop": None,
    "ngettext_lazy": (1, 2),
    "pgettext_lazy": ((1, "c"), 2),
}
# A data file's sentences are under these keys, as the value or as the values of a mapping.
SENTENCES = {
    "title",
    "summary",
    "text",
    "why",
    "says",
    "who",
    "wording",
    "label",
    "symptom",
    "cleared",
    "about",
    "purpose",
}
SENTENCES |= {
    "desk",
    "description",
    "edition",
    "editions",
    "technician",
    "briefs",
    "roles",
    "choices",
    "columns",
    "note_columns",
    "notes",
    "staff",
}
# Some of those keys may instead name a paragraph, a step, an event or a member of staff.
REFERENCE = re.compile(
    r"technician|cleared|set|cue \S+|[A-Z]:[A-Z].*|(BWM|TS4|SCR|GR|SR) [\d.()a-z, ]*\d[\d.()a-z]*|\d+[a-z]?"
)
# A rule book's terms reach the sentences of these packages.
REWORDED = (
    "blockworks/railway",
    "assessments/scoring",
    "assessments/robot",
    "templates/desk",
    "blockworks/live",
    "blockworks/desk",
    "blockworks/instruments",
    "assessments/common/failures.py",
    "assessments/reference/occasions.py",
    "assessments/content/drills/custom_options.py",
    "assessments/instructor/custom_drills/forms.py",
    "register/",
)

# Where it stands, its context if any, and its singular with any plural.
Found = tuple[str, str | None, str | tuple[str, str]]


def _in_code(path: Path, source: str) -> Iterator[Found]:
    for _line, message, _comments, context in extract.extract(
        "python", io.BytesIO(source.encode()), KEYWORDS
    ):
        yield str(path.relative_to(ROOT)), context, message  # type: ignore[misc]


def _in_data(value: Any, key: str, path: Path) -> Iterator[str]:
    wanted = (
        key in SENTENCES
        or (key in ("codes", "duties") and path.name == "words.yaml")
        or (key == "name" and path in map(tours.path_of, instruments.by_id()))
    )
    if isinstance(value, str):
        is_sentence = wanted and not REFERENCE.fullmatch(value)
        yield from [value] if is_sentence else re.findall(r'symptom="([^"]+)"', value)
    elif isinstance(value, list):
        for item in value:
            yield from _in_data(item, key if isinstance(item, str) and not wanted else "", path)
    elif isinstance(value, dict):
        for name, item in value.items():
            yield from _in_data(item, key if wanted else str(name), path)


def found() -> Iterator[Found]:
    code = [
        path
        for package in PACKAGES
        for path in sorted((ROOT / package).rglob("*.py"))
        if "migrations" not in path.parts
    ]
    strings = [each for path in code for each in _in_code(path, path.read_text())]
    for path in sorted([*(ROOT / "templates").rglob("*.html"), *INSTRUMENTS.rglob("*.html")]):
        # Django turns a template into Python-like text, which is flattened so that its indentation cannot matter.
        strings += _in_code(path, re.sub(r"(?m)^\s+", "", templatize(path.read_text())))
    for family in instruments.families().values():
        where = str((family.folder / "manifest.yaml").relative_to(ROOT))
        strings += [(where, None, each.label) for each in family.manifest.shortcuts]
    yield from strings
    for terms in filter(None, (drills.words(each.book).terms for each in drills.summaries().values())):
        for where, context, message in strings:
            if isinstance(message, str) and any(part in where for part in REWORDED):
                yield where, context, reworded(message, terms)
    for path in sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*.yaml")):
        where = str(path.relative_to(ROOT))
        yield from (
            (where, None, text)
            for text in _in_data(yaml.load(path.read_text(), yaml.SafeLoader), "", path)
            if text
        )
    for text in RETIRED.read_text(encoding="utf-8").splitlines():
        yield str(RETIRED.relative_to(ROOT)), None, text


def source(language: str) -> Path:
    return LOCALE / language / "LC_MESSAGES" / "django.po"


def updated(language: str) -> Catalog:
    """Every string of today's product, with the translation that it already has."""
    with source(language).open("rb") as file:
        old = pofile.read_po(file, locale=language)
    new = Catalog(
        locale=language,
        header_comment=old.header_comment,
        project="Blockworks",
        fuzzy=False,
        creation_date=old.creation_date,
        revision_date=old.revision_date,
        last_translator=old.last_translator,
        language_team=old.language_team,
        msgid_bugs_address=old.msgid_bugs_address,
    )
    for where, context, message in found():
        if new.get(message, context) is None:
            known = old.get(message, context)
            new.add(message, known.string if known else None, [(where, 0)], context=context)
    return new


def faults(catalogue: Catalog) -> Iterator[str]:
    """Each string that is untranslated, or whose translation has other blanks than it has."""
    for message in catalogue:
        ids = [message.id] if isinstance(message.id, str) else list(message.id)
        strings = (
            [message.string or ""] if not isinstance(message.string, list | tuple) else list(message.string)
        )
        blanks = {blank for id in ids for blank in re.findall(r"%\([\w-]+\)[sd]", id)}
        if ids[0] and not all(strings):
            yield f"untranslated: {ids[0]}"
        elif ids[0] and any(not set(re.findall(r"%\([\w-]+\)[sd]", each)) <= blanks for each in strings):
            yield f"unknown blank: {ids[0]}"
        elif ids[0] and set(re.findall(r"%\([\w-]+\)[sd]", strings[-1])) != set(
            re.findall(r"%\([\w-]+\)[sd]", ids[-1])
        ):
            yield f"blank left out: {ids[0]}"


def written(catalogue: Catalog) -> tuple[bytes, bytes]:
    """The .po and .mo files."""
    po, mo = io.BytesIO(), io.BytesIO()
    pofile.write_po(po, catalogue, width=0, include_lineno=False)
    mofile.write_mo(mo, catalogue)
    return po.getvalue(), mo.getvalue()
