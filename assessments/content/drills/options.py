"""What may be chosen when a drill is started."""

from collections.abc import Mapping
from random import Random
from typing import Any

from assessments.content import folders
from blockworks.datafiles import read

from . import custom_options

Data = Mapping[str, Any]


class BadDrill(ValueError):
    pass


def check(
    id: str, drill: Data, options: Mapping[str, str], settings: Mapping[str, custom_options.Setting]
) -> None:
    allowed = {"reverse": ["yes", "no"], "errs": ["yes", "no"], "variant": list(drill.get("variants", {}))}
    for name, value in options.items():
        if name in settings:
            if not settings[name].allows(value):
                raise BadDrill(f"{name} must be {settings[name].wanted}, not “{value[:60]}”.")
        elif value not in allowed.get(name, []):
            known = "; ".join(f"{each}={'|'.join(values)}" for each, values in allowed.items() if values)
            raise BadDrill(f"{id} has no option {name[:60]}={value[:60]}. It has {known}.")
    if twice := custom_options.clashes(options):
        raise BadDrill(f"“{twice}” is given to two stations or two trains.")


def varied(drill: Data, seed: int | None, variant: str | None, family: str) -> dict[str, Any]:
    """The drill with one of its variants laid over it: the one named, the seed's choice, or the first."""
    if "like" in drill:
        common = read(folders.of_book(family) / f"{drill['like']}.yaml")
        drill = {**common, **drill, "cues": common["cues"] | drill.get("cues", {})}
    names = list(drill.get("variants", {}))
    if not names:
        return {**drill, "variant": ""}
    name = variant or (names[0] if seed is None else Random(f"variant {seed}").choice(names))
    over = {key: value for key, value in drill["variants"][name].items() if key != "title"}
    merged = {
        key: drill[key] | over[key] for key in ("briefs", "cues", "facts") if key in drill and key in over
    }
    return {**drill, **over, **merged, "variant": name}


def seats(drill: Data, options: Mapping[str, str]) -> dict[str, str]:
    """Which seat plays each of the drill's letters."""
    letters = drill["stations"]
    return dict(zip(letters, reversed(letters) if options.get("reverse") == "yes" else letters, strict=True))
