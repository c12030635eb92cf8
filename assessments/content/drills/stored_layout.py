"""A layout as a snapshot stores it: its parts leave out most fields that have their defaults."""

from collections.abc import Collection, Mapping
from dataclasses import MISSING, fields

from msgspec.structs import asdict

from blockworks.datafiles import plain
from blockworks.railway.layout import Layout
from blockworks.railway.line import GROUPS, Cue, End, Part, Train

# These are stored whatever they hold.
ALWAYS: Mapping[type[Part], tuple[str, ...]] = {
    End: ("bell", "key", "magazine", "sheet", "counters", "fittings", "locks"),
    Train: ("onward",),
    Cue: ("awaits", "due"),
}


def _defaults(kind: type[Part]) -> dict[str, object]:
    """MISSING for a field that is always stored."""
    found = {
        each.name: each.default if each.default_factory is MISSING else each.default_factory()
        for each in fields(kind)
    }
    return found | dict.fromkeys(ALWAYS.get(kind, ()), MISSING)


DEFAULTS = {kind: _defaults(kind) for kind in GROUPS}


def _brief(part: Part, named: Collection[str]) -> dict[str, object]:
    return {
        name: value
        for name, default in DEFAULTS[type(part)].items()
        if (value := getattr(part, name)) != default or name in named
    }


def briefly(part: Part) -> object:
    return plain(_brief(part, ()))


def written(layout: Layout, named: Mapping[str, Collection[str]], in_full: bool) -> dict[str, object]:
    """`named` has the fields that the drill gave, by the id of the train or end. A prelude leaves parts `in_full`."""
    groups = ["cues"] if in_full else GROUPS.values()
    brief = {
        group: [_brief(part, named.get(part.id, ())) for part in getattr(layout, group)] for group in groups
    }
    return asdict(layout) | brief
