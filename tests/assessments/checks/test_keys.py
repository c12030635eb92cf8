"""A key or a value that does not fit its format is reported with its file and its place there."""

import json

import pytest

from assessments import checks
from assessments.checks.kinds import KINDS
from assessments.content import procedures
from assessments.content.drills import catalogue
from assessments.content.formats.tables import Passage, StepChange, TableEntry, TableFile, TableStep
from blockworks.datafiles import ROOT, BadFile, plain, read

TABLE = "blockworks/instruments/neale/tables/cancel.yaml"
CROSSING = "blockworks/rulebooks/india/drills/crossing.yaml"
# Where keys stand in a table: the format there, how a message names the place, and the way to it.
PLACES = {
    "top": (TableFile, "", lambda table: table),
    "step": (TableStep, "step 6a: ", lambda table: table["steps"][6]),
    "passage": (Passage, "item 2 of steps", lambda table: table["steps"][1]),
    "change": (StepChange, "(take: testing), change 1: ", lambda table: table["steps"][1]["change"]["1"]),
    "entry": (TableEntry, "item 1 of register", lambda table: table["register"][0]),
}


def reasons(path):
    found = checks.problems([path])
    assert {problem.file for problem in found} == {str(path.relative_to(ROOT))}
    return [problem.reason for problem in found]


@pytest.mark.parametrize(
    ("place", "key"),
    [(place, key) for place, (format, *_) in PLACES.items() for key in format.__struct_encode_fields__],
)
def test_each_key_of_a_table_misspelt(rewrite, place, key):
    _format, named, reach = PLACES[place]
    table, wrong = plain(read(ROOT / TABLE)), key + key[-1]
    table["steps"][1] = {"take": "testing", "to": "1", "prefix": "t", "change": {"1": {"minor": True}}}
    reach(table)[wrong] = reach(table).pop(key, True)

    (reason,) = reasons(rewrite(TABLE, json.dumps(table)))

    assert reason.endswith(f"unknown key “{wrong}” (did you mean “{key}”?)")
    # A step that has lost its id can only be counted.
    assert ("item 7 of steps" if (place, key) == ("step", "step") else named) in reason


def test_a_change_may_give_any_key_of_a_step_that_is_written_out():
    assert set(StepChange.__struct_fields__) == set(TableStep.__struct_fields__) - {"call", "ack"}


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_every_kind_of_file_refuses_an_unknown_key(rewrite, kind):
    path = next(path for path, its in checks.data_files().items() if its is kind)
    data = plain(read(path))
    first = {"happenings": lambda: data[0], "failure-stages": lambda: data["tested"]}.get(
        kind.name, lambda: data
    )
    first()["zzz"] = 1

    (reason,) = reasons(rewrite(path, json.dumps(data)))

    assert reason.endswith("unknown key “zzz”")


@pytest.mark.parametrize(
    ("name", "old", "new", "expected"),
    [
        (TABLE, "minor: true", "minor: slightly", "step 9, minor: Expected `bool`, got `str`"),
        (
            TABLE,
            'gate: "4"',
            "gate: 4",
            "step 5, gate: Expected `str | array`, got `int`; put it in quotation marks",
        ),
        (TABLE, ", text: Call attention with one beat.", "", "step 1: the key “text” is missing"),
        (TABLE, "minor: true", "minor: true, minor: false", "the key “minor” is given twice"),
        (TABLE, "steps:", "steps: [", "line 6"),
        (TABLE, "step: 7c", "step: 6b", "step 6b: two have this id"),
        (TABLE, "seat: X, do: key in", "at: X, do: key in", "step 0: it needs “seat” and “do”"),
        (CROSSING, "{title: The same", "{brief: {}, title: The same", "variant alike: unknown key “brief”"),
        (CROSSING, "second: {route", "second: {lamps: no, route", "train second: unknown key “lamps”"),
        (CROSSING, "in-2, table", "in-2, besides: true, table", "(name: in-2): unknown key “besides”"),
        (
            "blockworks/rulebooks/india/drills/emergency-signals.yaml",
            "delay: 3",
            "dealy: 3",
            "variant stop-and-examine, cue seen: unknown key “dealy” (did you mean “delay”?)",
        ),
        ("blockworks/rulebooks/india/faults/bwm-4.29.yaml", "at: Y", "att: Y", "item 2: unknown key “att”"),
        (
            "blockworks/rulebooks/india/authorities.yaml",
            "when:",
            "wen:",
            "authority paper-line-clear: unknown key “wen”",
        ),
        (
            "blockworks/rulebooks/india/detours.yaml",
            "severity: minor",
            "severity: slight",
            "detour cancel, needless, severity",
        ),
        (
            "blockworks/instruments/neale/tour-ball.yaml",
            "desk:",
            "desks:",
            "part receiver-cover: unknown key “desks”",
        ),
        (
            "blockworks/instruments/daido/manifest.yaml",
            "sections: {W-X",
            "section: {W-X",
            "shared drill crossing, variant with-neale: unknown key “section”",
        ),
        ("blockworks/instruments/daido/manifest.yaml", "6a: {rule:", "6a: {rul:", "6a: unknown key “rul”"),
    ],
)
def test_the_place_of_a_mistake_is_named(edit, name, old, new, expected):
    (reason,) = reasons(edit(name, old, new))

    assert expected in reason


def test_every_mistake_in_a_file_is_reported_at_once(edit):
    edit(TABLE, "gate:", "gaet:")

    assert [each.partition(":")[0] for each in reasons(edit(TABLE, "minor:", "miner:"))] == [
        "step 5",
        "step 9",
    ]


@pytest.mark.parametrize(
    "use", [lambda: procedures.table("neale/cancel"), lambda: catalogue.build("neale-ball/cancel")]
)
def test_a_bad_file_gives_the_same_words_when_it_is_used(edit, use):
    edit(TABLE, "minor:", "miner:")

    with pytest.raises(BadFile) as raised:
        use()

    assert str(raised.value) == f"{TABLE}: step 9: unknown key “miner” (did you mean “minor”?)"


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        (TABLE, "# Nothing yet", "it is empty"),
        (TABLE, "title: 2020-13-45", "it has a date or time that cannot be"),
        ("blockworks/instruments/daido/tour.yaml", "parts: []", "parts: Expected `array` of length >= 1"),
    ],
)
def test_a_file_with_nothing_usable_in_it_is_reported(rewrite, name, text, expected):
    (reason,) = reasons(rewrite(name, text))

    assert reason.startswith(expected)
