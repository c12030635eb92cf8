"""Making the snapshot of a drill that a run stores."""

import re
from collections.abc import Mapping, Sequence

from msgspec.structs import replace

from assessments.content import conduct, tables, words
from assessments.content.upgrades import upgraded
from blockworks.datafiles import BadFile, Format, Plain, as_json, combined, from_json, given, plain
from blockworks.railway.layout import Layout
from blockworks.railway.line import Section
from blockworks.railway.words import Text, _, text

from ..formats.drills import DrillWorking
from ..formats.snapshot import CastWorking, Snapshot
from ..formats.tables import Table
from . import folded, history, prelude, stored_layout
from . import options as choices
from .layout import Survey
from .library import Drill, drill
from .script import Casting, script

DIRECTIONS = {"up": _("Up"), "down": _("Down")}


def _cast(working: DrillWorking, survey: Survey) -> CastWorking:
    letters, roles = working.between or survey.drill.stations, tables.table(working.table).roles
    seats = dict(zip(roles, (survey.seats[letter] for letter in letters), strict=True))
    if not working.train:
        return combined(CastWorking, working, seats=seats)
    train = survey.trains[working.train]
    code = next(
        (kind.code for kind in survey.book.trains if kind.description == train.description and kind.code), ""
    )
    return combined(CastWorking, working, train=train.id, seats=seats, code=code)


def _with_tables(workings: Sequence[CastWorking]) -> tuple[tuple[CastWorking, ...], dict[str, Table]]:
    """A snapshot's `workings` and `tables`. A part of a table is stored under a key of its own."""
    keyed, found = [], {}
    for place, working in enumerate(workings):
        steps = tables.part(working)
        key = working.table if steps is tables.table(working.table) else f"{working.table}#{place}"
        found[key] = steps
        keyed.append(replace(working, key=key))
    return tuple(keyed), found


def _names(survey: Survey) -> dict[str, str | Text]:
    """What the slots in a brief stand for."""
    trains = {
        name: text(
            _("%(number)s %(direction)s %(description)s"),
            number=train.id,
            direction=Text(DIRECTIONS[train.direction]),
            description=Text(train.description),
        )
        for name, train in survey.trains.items()
    }
    return {
        **{letter: survey.stations[seat].name for letter, seat in survey.seats.items()},
        **trains,
        "timetable": Text(", ".join(f"%({name})s" for name in trains), trains),
    }


def _filled(template: str, names: Mapping[str, str | Text]) -> Text:
    return Text(template, {name: names[name] for name in re.findall(r"%\((\w+)\)s", template)})


def _layout(survey: Survey) -> Layout:
    found, casting, layout = survey.drill, Casting(survey.seats, survey.trains), survey.layout()
    names = {letter: survey.stations[seat].name for letter, seat in survey.seats.items()}
    names |= {name: train.id for name, train in survey.trains.items()}
    facts = folded.facts(layout.book, survey.book) | {
        name: names[value[1:]] if value.startswith("@") else value
        for name, value in (found.facts or {}).items()
    }
    layout = replace(layout, cues=script(found.cues or {}, casting, names, layout.start), facts=facts)
    if found.history:
        layout = history.added(layout, survey.book, survey.chance)
    return layout if found.prelude is None else prelude.worked(layout, found, casting)


def _fitted(sections: Sequence[Section]) -> dict[str, str]:
    return {each.id: each.instrument for each in sections}


def _snapshot(chosen: Drill, survey: Survey, seed: int | None) -> Snapshot:
    found, rules, names, layout = survey.drill, chosen.rules, _names(survey), _layout(survey)
    try:
        workings, steps = _with_tables([_cast(working, survey) for working in found.workings])
    except tables.BadReference as error:
        raise BadFile(chosen.path, str(error)) from error
    return Snapshot(
        id=chosen.id,
        title=chosen.title,
        seed=seed,
        options=dict(survey.options),
        variant=found.variant,
        rules=rules,
        seats=chosen.seats,
        layout=layout,
        briefs={
            survey.seats[letter]: _filled(brief, names) for letter, brief in (found.briefs or {}).items()
        },
        workings=workings,
        tables=steps,
        conduct=conduct.of_line(chosen.instrument.family, _fitted(layout.sections)),
        following=_cast(found.following, survey) if found.following else None,
        fault=found.fault,
        epilogue=found.epilogue,
        injectable="fault" in chosen.settings and found.fault is None,
    )


def build(
    drill_id: str, seed: int | None = None, options: Mapping[str, str] | None = None
) -> dict[str, object]:
    """A `Snapshot` as plain data, ready to be stored."""
    chosen, options = drill(drill_id), dict(options or {})
    choices.check(chosen.id, chosen.data, options, chosen.settings)
    found = chosen.scenario(seed, options)
    book = words.of_line(chosen.instrument.book, [each.family for each in found.fitted])
    survey = Survey(found, book, choices.seats(found, options), seed, options)
    snapshot = _snapshot(chosen, survey, seed)
    layout = stored_layout.written(snapshot.layout, survey.traits, in_full=found.prelude is not None)
    stored: dict[str, object] = plain(given(snapshot) | {"seed": seed, "layout": layout})
    return stored


class _Sections(Format, frozen=True, kw_only=True, forbid_unknown_fields=False):
    sections: tuple[Section, ...] = ()


class _ToCorrect(Format, frozen=True, kw_only=True, forbid_unknown_fields=False):
    """As little of a snapshot as it takes, since what is being put right may be past reading."""

    id: str
    layout: _Sections
    workings: tuple[CastWorking, ...]
    tables: dict[str, object]


def corrected(snapshot: Plain) -> dict[str, object]:
    """A stored snapshot with today's tables and conduct, for marking its run again. The line stays as it was."""
    snapshot, known = upgraded(snapshot), tables.names()
    old = from_json(snapshot, _ToCorrect)
    today = {each.key: tables.part(each) for each in old.workings if each.table in known}
    rules = conduct.of_line(drill(old.id).instrument.family, _fitted(old.layout.sections))
    return {**snapshot, "tables": plain(old.tables | today), "conduct": as_json(rules)}
