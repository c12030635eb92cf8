"""What may be chosen when a drill is started."""

from collections.abc import Mapping
from random import Random

from msgspec.structs import replace

from assessments.content import folders
from blockworks.datafiles import combined, load

from ..formats.drills import DrillFile, Scenario, Story
from . import custom_options

# The option that names the seat at which a failure of the seed's choosing must show.
SYMPTOM_AT = "symptom-at"


class BadDrill(ValueError):
    pass


def check(
    id: str, drill: DrillFile, options: Mapping[str, str], settings: Mapping[str, custom_options.Setting]
) -> None:
    allowed = {"reverse": ["yes", "no"], "errs": ["yes", "no"], "variant": list(drill.variants or ())}
    allowed[SYMPTOM_AT] = list(drill.stations) if drill.failure == {} else []
    for name, value in options.items():
        if name in settings:
            if not settings[name].allows(value):
                raise BadDrill(f"{name} must be {settings[name].wanted}, not “{value[:60]}”.")
        elif value not in allowed.get(name, []):
            known = "; ".join(f"{each}={'|'.join(values)}" for each, values in allowed.items() if values)
            raise BadDrill(f"{id} has no option {name[:60]}={value[:60]}. It has {known}.")
    if twice := custom_options.clashes(options):
        raise BadDrill(f"“{twice}” is given to two stations or two trains.")


def varied(drill: DrillFile, seed: int | None, variant: str | None, family: str) -> Scenario:
    """The drill with one of its variants laid over it: the one named, the seed's choice, or the first."""
    found = combined(Scenario, drill, variant="")
    if drill.like:
        common = load(folders.of_book(family) / f"{drill.like}.yaml", Story)
        found = combined(Scenario, common, drill, variant="", cues=(common.cues or {}) | (drill.cues or {}))
    if not drill.variants:
        return found
    names = list(drill.variants)
    name = variant or (names[0] if seed is None else Random(f"variant {seed}").choice(names))
    over = drill.variants[name]
    # A variant adds to these, and replaces anything else.
    added = {
        key: (getattr(found, key) or {}) | more
        for key, more in (("briefs", over.briefs), ("cues", over.cues), ("facts", over.facts))
        if more is not None
    }
    return replace(combined(Scenario, found, over), title=drill.title, variant=name, **added)


def seats(drill: DrillFile, options: Mapping[str, str]) -> dict[str, str]:
    """Which seat plays each of the drill's letters."""
    letters = drill.stations
    return dict(zip(letters, reversed(letters) if options.get("reverse") == "yes" else letters, strict=True))
