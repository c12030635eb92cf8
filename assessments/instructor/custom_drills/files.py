"""A custom drill as a small JSON file. What is read passes through the same form as what is typed."""

import json
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from assessments.content.drills import catalogue
from assessments.instructor.custom_drills.forms import DrillForm
from assessments.instructor.custom_drills.models import OwnDrill

FORMAT, VERSION = "blockworks-drill", 1
MOST_BYTES = 32 * 1024
KEYS = ("format", "version", "title", "drill", "options")


class BadFile(ValueError):
    pass


@dataclass(frozen=True)
class Read:
    title: str
    base: str
    options: dict[str, str]
    # The file was not Unicode, so letters outside ASCII may have been misread.
    guessed: bool


def write(drill: OwnDrill) -> bytes:
    values = (FORMAT, VERSION, drill.title, drill.base, drill.options)
    return (json.dumps(dict(zip(KEYS, values, strict=True)), ensure_ascii=False, indent=2) + "\n").encode()


def _decoded(raw: bytes) -> tuple[str, bool]:
    encoding = json.detect_encoding(raw)
    try:
        return raw.decode(encoding), False
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise BadFile(_("The file is cut short or damaged. Export it again.")) from None
        # Some letters are sound UTF-8, so this is damage and not another encoding.
        if not raw.decode("utf-8", "ignore").isascii():
            reason = _("Line %(line)s has a damaged character. Correct it, and save the file as UTF-8.")
            raise BadFile(reason % {"line": raw.count(b"\n", 0, error.start) + 1}) from None
        return raw.decode("cp1252", "replace"), True


def _pairs(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, value in pairs:
        if (name := name.strip().lower()) in found:
            raise BadFile(_("“%(name)s” is given twice.") % {"name": _shown(name)})
        found[name] = value
    return found


def _shown(value: str) -> str:
    return "".join(char if char.isprintable() else "?" for char in value[:60])


def _parsed(text: str) -> dict[str, Any]:
    try:
        # Numbers stay as they were written: every value here is a word.
        data = json.loads(text.strip("\ufeff\x1a"), object_pairs_hook=_pairs, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        reason = _("This is not a drill file: its JSON breaks at line %(line)s, column %(column)s.")
        raise BadFile(reason % {"line": error.lineno, "column": error.colno}) from None
    except RecursionError:
        raise BadFile(_("This is not a drill file: it is nested more than two deep.")) from None
    if not isinstance(data, dict) or _word(data, "format").lower() != FORMAT:
        raise BadFile(_("This is not a drill file: its “format” must be “%(format)s”.") % {"format": FORMAT})
    return data


def _word(data: dict[str, Any], name: str) -> str:
    value = data.get(name)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is not None and not isinstance(value, str):
        raise BadFile(_("“%(name)s” must be one word, name or number.") % {"name": _shown(name)})
    return (value or "").strip()


def read(raw: bytes) -> Read:
    if len(raw) > MOST_BYTES:
        raise BadFile(_("A drill file may be at most %(size)s kB.") % {"size": MOST_BYTES // 1024})
    text, guessed = _decoded(raw)
    data = _parsed(text)
    if (version := _word(data, "version")) not in (str(VERSION), f"{VERSION}.0"):
        reason = _("The file’s version is “%(version)s”. This Blockworks reads version %(known)s.")
        raise BadFile(reason % {"version": _shown(version), "known": VERSION})
    if unknown := [name for name in data if name not in KEYS]:
        reason = _("“%(name)s” is not part of a drill file, which has: %(known)s.")
        raise BadFile(reason % {"name": _shown(unknown[0]), "known": ", ".join(KEYS)})
    base = _word(data, "drill").lower()
    try:
        drill = catalogue.drill(base)
    except catalogue.BadDrill:
        reason = _("The file is built on the drill “%(drill)s”, which this Blockworks does not have.")
        raise BadFile(reason % {"drill": _shown(base)}) from None
    form = _checked(drill, _word(data, "title"), data.get("options"))
    return Read(form.cleaned_data["title"], drill.id, form.options(), guessed)


def _checked(drill: catalogue.Drill, title: str, options: Any) -> DrillForm:
    if not isinstance(options := {} if options is None else options, dict):
        raise BadFile(_("“options” must hold names with their values, between { and }."))
    form = DrillForm(drill, {name: _word(options, name) for name in options} | {"title": title})
    if unknown := [name for name in options if name not in form.offered]:
        reason = _("The drill %(drill)s has no option “%(name)s”.")
        raise BadFile(reason % {"drill": drill.id, "name": _shown(unknown[0])})
    if not form.is_valid():
        faults = [
            f"{name}: {errors[0]}" if name in form.fields else str(errors[0])
            for name, errors in form.errors.items()
        ]
        raise BadFile(" ".join(faults))
    return form
