"""The drills on offer, and the snapshot of one that a run stores."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from assessments import procedures
from blockworks.railway.words import Text, _, text

from . import circumstances, history, own, prelude, scenario
from . import options as choices
from .layout import Survey
from .options import BadDrill
from .script import Casting, script

__all__ = ["BadDrill", "Drill", "book", "build", "corrected", "drill", "drills", "instruments"]

FOLDER = Path(__file__).parent
FORMAT = 1
CASES = "case"
DIRECTIONS = {"up": _("Up"), "down": _("Down")}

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
    def settings(self) -> dict[str, own.Setting]:
        """The names, tokens and trains that an instructor may set, by option name."""
        return own.settings(self.data, self.instrument, book(self.instrument["book"]))

    @cached_property
    def circumstances(self) -> dict[str, Data]:
        """The failures that a seed or an instructor can put into it."""
        return circumstances.of(self.instrument["family"]) if self.data.get("failure") == {} else {}

    @cached_property
    def tables(self) -> tuple[str, ...]:
        """Every table that it can use, whichever variant is chosen."""
        forms = [_scenario(self, None, {"variant": name}) for name in self.variants or [""]]
        forms += [_scenario(self, None, {"fault": id}) for id in self.circumstances]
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


def instruments() -> dict[str, Data]:
    return {
        id: {"id": id, **instrument}
        for id, instrument in procedures.read(FOLDER / "instruments.yaml").items()
    }


def book(name: str) -> Data:
    """A rule book's codes, phrases, forms and register, and what a seed chooses from."""
    found: Data = procedures.read(FOLDER / "books" / f"{name}.yaml")
    return found


def _for(data: Data, instrument_id: str) -> Data:
    """A drill's file as it applies to one instrument."""
    variants = {
        name: each
        for name, each in data.get("variants", {}).items()
        if instrument_id in each.get("only", [instrument_id])
    }
    family = instruments()[instrument_id]["family"]
    return {**data, "variants": variants if len(variants) > 1 else {}, **data.get("for", {}).get(family, {})}


@cache
def _on(instrument_id: str) -> dict[str, Drill]:
    instrument = instruments()[instrument_id]
    # A drill in the rule book's folder serves several families, and names its tables without one.
    paths = [
        path
        for folder in (instrument["book"], instrument["family"])
        for path in (FOLDER / folder).glob("*.yaml")
    ]
    files = {path.stem: procedures.read(path) for path in sorted(paths, key=lambda path: path.stem)}
    ids = {
        f"{instrument_id}/{name}": _for(data, instrument_id)
        for name, data in files.items()
        if instrument_id in data["instruments"]
    }
    return {id: Drill(id, instrument, data) for id, data in ids.items()}


@cache
def _cases() -> dict[str, Drill]:
    """Drills built on an accident. Each has the one instrument that its story needs."""
    files = {
        f"{CASES}/{path.stem}": procedures.read(path) for path in sorted((FOLDER / CASES).glob("*.yaml"))
    }
    return {id: Drill(id, instruments()[data["instruments"][0]], data) for id, data in files.items()}


def drills() -> list[Drill]:
    return [*(each for instrument in instruments() for each in _on(instrument).values()), *_cases().values()]


def drill(id: str) -> Drill:
    shelf = id.partition("/")[0]
    found = _on(shelf) if shelf in instruments() else _cases()
    if id not in found:
        raise BadDrill(f"There is no drill “{id}”. `manage.py drills` lists them.")
    return found[id]


def _scenario(chosen: Drill, seed: int | None, options: Mapping[str, str]) -> dict[str, Any]:
    return scenario.scenario(chosen.data, chosen.instrument, instruments(), seed, options)


def _working(working: Data, survey: Survey) -> dict[str, Any]:
    letters = working.get("between") or survey.drill["stations"]
    roles = procedures.table(working["table"])["roles"]
    train = survey.trains[working["train"]]["id"] if "train" in working else ""
    seats = dict(zip(roles, (survey.seats[letter] for letter in letters), strict=True))
    described = survey.trains[working["train"]]["description"] if train else ""
    code = next(
        ({"code": k["code"]} for k in survey.book["trains"] if k["description"] == described and "code" in k),
        {},
    )
    return {**working, "train": train, "seats": seats, **code}


def _names(survey: Survey) -> dict[str, Any]:
    """What the slots in a brief stand for."""
    names: dict[str, Any] = {letter: survey.stations[seat]["name"] for letter, seat in survey.seats.items()}
    for name, train in survey.trains.items():
        names[name] = text(
            _("%(number)s %(direction)s %(description)s"),
            number=train["id"],
            direction=Text(DIRECTIONS[train["direction"]]),
            description=Text(train["description"]),
        )
    slots = {name: names[name] for name in survey.trains}
    return names | {"timetable": Text(", ".join(f"%({name})s" for name in slots), slots)}


def _filled(template: str, names: Data) -> dict[str, Any]:
    return Text(template, {name: names[name] for name in re.findall(r"%\((\w+)\)s", template)}).as_json()


def _layout(survey: Survey) -> dict[str, Any]:
    found, casting = survey.drill, Casting(survey.seats, survey.trains)
    layout = survey.layout(found["fitted"])
    plain = {letter: survey.stations[seat]["name"] for letter, seat in survey.seats.items()}
    plain |= {name: train["id"] for name, train in survey.trains.items()}
    layout["cues"] = script(found.get("cues", {}), casting, plain, layout["start"])
    layout["facts"] = {
        name: plain[value[1:]] if value.startswith("@") else value
        for name, value in found.get("facts", {}).items()
    }
    if found.get("history"):
        history.add(layout, survey.book, survey.chance)
    return prelude.worked(layout, found, casting) if "prelude" in found else layout


def _stored(snapshot: Data) -> dict[str, Any]:
    """As it will come back from the database, and sharing nothing with the cached files."""
    stored: dict[str, Any] = json.loads(json.dumps(snapshot))
    return stored


def build(drill_id: str, seed: int | None = None, options: Mapping[str, str] | None = None) -> dict[str, Any]:
    """All that a run needs in order to be worked, marked and replayed, whatever later happens to the files."""
    chosen, options = drill(drill_id), dict(options or {})
    choices.check(chosen.id, chosen.data, options, chosen.settings)
    found = _scenario(chosen, seed, options)
    survey = Survey(found, book(chosen.instrument["book"]), choices.seats(found, options), seed, options)
    names = _names(survey)
    return _stored(
        {
            "format": FORMAT,
            "id": chosen.id,
            "title": chosen.title,
            "seed": seed,
            "options": options,
            "variant": found["variant"],
            "rules": chosen.rules,
            "seats": chosen.seats,
            "layout": _layout(survey),
            "briefs": {
                survey.seats[letter]: _filled(brief, names) for letter, brief in found["briefs"].items()
            },
            **scenario.with_tables([_working(working, survey) for working in found["workings"]]),
            "conduct": procedures.conduct(chosen.instrument["family"]),
            **{key: found[key] for key in ("fault", "epilogue") if key in found},
            "injectable": "fault" in chosen.settings and "fault" not in found,
        }
    )


def corrected(snapshot: Data) -> dict[str, Any]:
    """A stored snapshot with today's tables and conduct, for marking its run again. The line stays as it was."""
    known = procedures.names()
    tables = {each["key"]: scenario.table(each) for each in snapshot["workings"] if each["table"] in known}
    conduct = procedures.conduct(drill(snapshot["id"]).instrument["family"])
    return {**snapshot, **_stored({"tables": snapshot["tables"] | tables, "conduct": conduct})}
