"""The snapshot of a drill that a run stores."""

import json
import re
from collections.abc import Mapping
from typing import Any

from assessments.content import procedures
from assessments.content.upgrades import FORMAT, upgraded
from blockworks.railway.words import Text, _, text

from . import folded, history, prelude, scenario
from . import options as choices
from .layout import Survey
from .library import Data, book, conduct, drill
from .script import Casting, script

DIRECTIONS = {"up": _("Up"), "down": _("Down")}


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
    layout["facts"] = folded.facts(layout["book"], survey.book) | {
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
    found = chosen.scenario(seed, options)
    survey = Survey(found, book(chosen.instrument["book"]), choices.seats(found, options), seed, options)
    names, layout = _names(survey), _layout(survey)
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
            "layout": layout,
            "briefs": {
                survey.seats[letter]: _filled(brief, names) for letter, brief in found["briefs"].items()
            },
            **scenario.with_tables([_working(working, survey) for working in found["workings"]]),
            "conduct": conduct(chosen.instrument["family"], layout),
            **({"following": _working(found["following"], survey)} if "following" in found else {}),
            **{key: found[key] for key in ("fault", "epilogue") if key in found},
            "injectable": "fault" in chosen.settings and "fault" not in found,
        }
    )


def corrected(snapshot: Data) -> dict[str, Any]:
    """A stored snapshot with today's tables and conduct, for marking its run again. The line stays as it was."""
    snapshot, known = upgraded(snapshot), procedures.names()
    tables = {each["key"]: procedures.part(each) for each in snapshot["workings"] if each["table"] in known}
    rules = conduct(drill(snapshot["id"]).instrument["family"], snapshot["layout"])
    return {**snapshot, **_stored({"tables": snapshot["tables"] | tables, "conduct": rules})}
