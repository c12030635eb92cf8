"""What a manifest says of its instrument's controls, and whether an act is one that the instrument has."""

import re
from collections.abc import Iterable, Iterator

from blockworks.instruments import Family
from blockworks.railway.acts import VERBS
from blockworks.railway.instruments.base import Controls
from blockworks.railway.instruments.diagram import POSITIONS

from .references import at, missing

CONTROL_VERBS = ("handle", "switch", "button", "press", "token", "withdraw")
SIGNALS = ("lss", "section", "home", "distant")


def fitted(key: str, acts: Iterable[str], controls: Controls) -> Iterator[str]:
    """Each button, switch and lever that these acts work must be in the manifest."""
    for verb, *words in (act.split() for act in acts if act.strip()):
        if verb in ("button", "press"):
            yield from missing(key, "button", words[:1], (*controls.buttons, "bell"))
        elif verb == "bell" and "hold" in words:
            yield from missing(key, "button", words[words.index("hold") + 1 :], (*controls.buttons, "none"))
        elif verb == "switch":
            yield from missing(key, "switch", words[:1], controls.switches)
        elif verb == "handle":
            yield from missing(key, "position", words[:1], POSITIONS)


def _shortcuts(family: Family) -> Iterator[str]:
    manifest = family.manifest
    drawn = "".join(path.read_text(encoding="utf-8") for path in family.folder.glob("templates/*.html"))
    keys = [each.key for each in manifest.shortcuts]
    for each in manifest.shortcuts:
        reasons = list(fitted("control", [each.control], manifest.controls))
        if each.key != each.key.lower() or not re.fullmatch(".|arrow(left|right|up|down)", each.key):
            reasons.append("key: it must be one character in lower case, or an arrow such as “arrowleft”")
        if keys.count(each.key) > 1:
            reasons.append("key: two shortcuts have it")
        if (first := each.control.partition(" ")[0]) not in drawn:
            reasons += missing("control", "control", first, VERBS)
        yield from at(f"shortcut {each.key}", reasons)


def of_family(family: Family) -> Iterator[str]:
    manifest, controls = family.manifest, family.manifest.controls
    yield from at("controls", missing("verbs", "kind of control", controls.verbs, CONTROL_VERBS))
    yield from at("controls", missing("signals", "signal", controls.signals, SIGNALS))
    yield from at("controls", missing("usual_button", "button", controls.usual_button, controls.buttons))
    yield from missing(
        "counters", "button or switch", manifest.counters, (*controls.buttons, *controls.switches)
    )
    yield from missing("wall_tile", "position", manifest.wall_tile, POSITIONS)
    yield from _shortcuts(family)
