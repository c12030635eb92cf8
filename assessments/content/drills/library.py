"""The drills on offer, read from the folders of the instruments and rule books."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from assessments.content import procedures
from blockworks import instruments as families
from blockworks import rulebooks
from blockworks.datafiles import read
from blockworks.instruments.manifest import SharedDrill

from .. import folders
from . import circumstances, custom_options, scenario
from .options import BadDrill

CASES = "case"

Data = Mapping[str, Any]


@dataclass(frozen=True)
class Drill:
    id: str
    instrument: Data
    data: Data

    @property
    def title(self) -> str:
        return str(self.data["title"])

    @property
    def summary(self) -> str:
        return str(self.data["summary"])

    @property
    def seats(self) -> tuple[str, ...]:
        return tuple(self.data["stations"])

    @property
    def variants(self) -> dict[str, str]:
        return {name: variant["title"] for name, variant in self.data.get("variants", {}).items()}

    @cached_property
    def settings(self) -> dict[str, custom_options.Setting]:
        """The names, tokens and trains that an instructor may set, by option name."""
        return custom_options.settings(self.data, self.instrument, book(self.instrument["book"]))

    @cached_property
    def circumstances(self) -> dict[str, Data]:
        """The failures that a seed or an instructor can put into it."""
        return circumstances.of(self.instrument["family"]) if self.data.get("failure") == {} else {}

    def scenario(self, seed: int | None, options: Mapping[str, str]) -> dict[str, Any]:
        return scenario.scenario(self.data, self.instrument, instruments(), seed, options)

    @cached_property
    def tables(self) -> tuple[str, ...]:
        """Every table that it can use, whichever variant is chosen."""
        forms = [self.scenario(None, {"variant": name}) for name in self.variants or [""]]
        forms += [self.scenario(None, {"fault": id}) for id in self.circumstances]
        return tuple(dict.fromkeys(working["table"] for form in forms for working in form["workings"]))

    @cached_property
    def rules(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(procedures.table(name)["rule"] for name in self.tables))

    @cached_property
    def covers(self) -> tuple[str, ...]:
        """Every paragraph that it exercises: those its steps and entries cite, and those it names."""
        tables = [procedures.table(name) for name in self.tables]
        cited = [
            item["rule"] for table in tables for item in table["steps"] + table["register"] if "rule" in item
        ]
        named = [
            rule
            for form in (self.data, *self.data.get("variants", {}).values())
            for rule in form.get("covers", [])
        ]
        listed = [
            rule
            for each in self.circumstances.values()
            for rule in (each["rule"], each["resuming"], *each.get("covers", []))
        ]
        return tuple(dict.fromkeys([*self.rules, *cited, *named, *listed]))


def _described(instrument: families.Instrument) -> Data:
    manifest = instrument.manifest
    optional = {
        "tokens": instrument.model.tokens,
        "counters": list(manifest.counters),
        "fittings": manifest.fittings,
    }
    return {
        "id": instrument.id,
        "title": instrument.model.title,
        "family": instrument.family.id,
        "book": manifest.book,
        "phrases": list(manifest.phrases),
        "prelude": manifest.prelude,
        **{key: value for key, value in optional.items() if value},
        **({} if manifest.controls.has_key else {"key": False}),
    }


@cache
def _instruments() -> dict[str, Data]:
    return {id: _described(each) for id, each in families.by_id().items()}


def instruments() -> dict[str, Data]:
    return dict(_instruments())


def book(name: str) -> Data:
    """A rule book's codes, phrases, forms and register, and what a seed chooses from."""
    found: Data = read(rulebooks.by_id()[name].folder / "words.yaml")
    return found


def conduct(family: str, layout: Data) -> dict[str, Any]:
    """A family's conduct, with that of each section that has another family's instrument."""
    fitted = {each["id"]: instruments()[each["instrument"]]["family"] for each in layout.get("sections", ())}
    elsewhere = {id: procedures.conduct(other) for id, other in fitted.items() if other != family}
    return {**procedures.conduct(family), **({"elsewhere": elsewhere} if elsewhere else {})}


def _for(data: Data, instrument_id: str) -> Data:
    """A drill's file as it applies to one instrument."""
    variants = {
        name: each
        for name, each in data.get("variants", {}).items()
        if instrument_id in each.get("only", [instrument_id])
    }
    family = instruments()[instrument_id]["family"]
    return {**data, "variants": variants if len(variants) > 1 else {}, **data.get("for", {}).get(family, {})}


def _shared(data: Data, own: SharedDrill) -> Data:
    """A rule book's drill, with what a family's manifest adds to it."""

    def with_fault(form: Data) -> Data:
        return {**form, "failure": own.fault | form["failure"]} if "failure" in form else form

    variants = {name: with_fault(each) for name, each in data.get("variants", {}).items()} | own.variants
    covers = {"covers": [*data.get("covers", []), *own.covers]} if own.covers else {}
    return {**with_fault(data), "variants": variants, **covers}


@cache
def _on(instrument_id: str) -> dict[str, Drill]:
    family = families.by_id()[instrument_id].family
    shared = folders.of_book(family.id) / "drills"
    files = {
        name: _shared(read(shared / f"{name}.yaml"), own)
        for name, own in family.manifest.shared_drills.items()
    }
    # A file in the rule book's folder may instead list its instruments itself.
    files |= {path.stem: read(path) for path in shared.glob("*.yaml") if "instruments" in read(path)}
    files |= {path.stem: read(path) for path in family.folder.glob("drills/*.yaml")}
    ids = {
        f"{instrument_id}/{name}": _for(data, instrument_id)
        for name, data in sorted(files.items())
        if instrument_id in data.get("instruments", [instrument_id])
    }
    return {id: Drill(id, instruments()[instrument_id], data) for id, data in ids.items()}


@cache
def _cases() -> dict[str, Drill]:
    """Drills built on an accident. Each has the one instrument that its story needs."""
    files = {f"{CASES}/{path.stem}": read(path) for path in folders.files("cases")}
    return {id: Drill(id, instruments()[data["instruments"][0]], data) for id, data in files.items()}


def drills() -> list[Drill]:
    return [*(each for instrument in instruments() for each in _on(instrument).values()), *_cases().values()]


def drill(id: str) -> Drill:
    instrument = id.partition("/")[0]
    found = _on(instrument) if instrument in instruments() else _cases()
    if id not in found:
        raise BadDrill(f"There is no drill “{id}”. `manage.py drills` lists them.")
    return found[id]
