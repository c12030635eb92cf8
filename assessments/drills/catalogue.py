"""The drills on offer, and the snapshot of one that a run stores."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from assessments import procedures
from blockworks.railway.words import Text, _, text

from .layout import Survey

FOLDER = Path(__file__).parent
FORMAT = 1
DIRECTIONS = {"up": _("Up"), "down": _("Down")}


class BadDrill(ValueError):
    pass


@dataclass(frozen=True)
class Drill:
    id: str
    title: str
    summary: str
    seats: tuple[str, ...]
    rules: tuple[str, ...]
    instrument: Mapping[str, Any]
    data: Mapping[str, Any]


@cache
def _by_id() -> dict[str, Drill]:
    found = {}
    for id, instrument in procedures.read(FOLDER / "instruments.yaml").items():
        for path in sorted((FOLDER / instrument["family"]).glob("*.yaml")):
            data = procedures.read(path)
            if id in data["instruments"]:
                rules = dict.fromkeys(
                    procedures.table(working["table"])["rule"] for working in data["workings"]
                )
                name = f"{id}/{path.stem}"
                seats = tuple(data["stations"])
                found[name] = Drill(
                    name, data["title"], data["summary"], seats, tuple(rules), {"id": id, **instrument}, data
                )
    return found


def drills() -> list[Drill]:
    return list(_by_id().values())


def drill(id: str) -> Drill:
    if id not in _by_id():
        raise BadDrill(f"There is no drill “{id}”. `manage.py drills` lists them.")
    return _by_id()[id]


def _seats(chosen: Drill, options: Mapping[str, str]) -> dict[str, str]:
    """Which seat plays each of the drill's letters."""
    for name, value in options.items():
        if name != "reverse" or value not in ("yes", "no"):
            raise BadDrill(f"{chosen.id} has no option {name}={value}.")
    playing = reversed(chosen.seats) if options.get("reverse") == "yes" else chosen.seats
    return dict(zip(chosen.seats, playing, strict=True))


def _working(working: Mapping[str, Any], survey: Survey) -> dict[str, Any]:
    letters = working.get("between") or survey.drill["stations"]
    roles = procedures.table(working["table"])["roles"]
    train = survey.trains[working["train"]]["id"] if "train" in working else ""
    seats = dict(zip(roles, (survey.seats[letter] for letter in letters), strict=True))
    return {**working, "train": train, "seats": seats}


def _briefs(survey: Survey) -> dict[str, Any]:
    names: dict[str, Any] = {letter: survey.stations[seat]["name"] for letter, seat in survey.seats.items()}
    for name, train in survey.trains.items():
        names[name] = text(
            _("%(number)s %(direction)s %(description)s"),
            number=train["id"],
            direction=Text(DIRECTIONS[train["direction"]]),
            description=Text(train["description"]),
        )
    return {
        survey.seats[letter]: Text(brief, {n: names[n] for n in re.findall(r"%\((\w+)\)s", brief)}).as_json()
        for letter, brief in survey.drill["briefs"].items()
    }


def build(drill_id: str, seed: int | None = None, options: Mapping[str, str] | None = None) -> dict[str, Any]:
    """All that a run needs in order to be worked, marked and replayed, whatever later happens to the files."""
    chosen, options = drill(drill_id), dict(options or {})
    book = procedures.read(FOLDER / f"{chosen.instrument['book']}.yaml")
    survey = Survey(chosen.data, book, _seats(chosen, options), seed)
    workings = [_working(working, survey) for working in chosen.data["workings"]]
    snapshot = {
        "format": FORMAT,
        "id": chosen.id,
        "title": chosen.title,
        "seed": seed,
        "options": options,
        "rules": chosen.rules,
        "seats": chosen.seats,
        "layout": survey.layout(chosen.instrument),
        "briefs": _briefs(survey),
        "workings": workings,
        "tables": {working["table"]: procedures.table(working["table"]) for working in workings},
        "conduct": procedures.conduct(chosen.instrument["family"]),
    }
    # As it will come back from the database, and sharing nothing with the cached files.
    stored: dict[str, Any] = json.loads(json.dumps(snapshot))
    return stored
