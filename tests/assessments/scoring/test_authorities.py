"""Committing acts are forbidden unless authorised, on what the seat knew."""

import re
from itertools import takewhile
from pathlib import Path

import pytest

from assessments.content import conduct
from assessments.content.drills import catalogue
from assessments.robot.demonstrate import Demonstration
from assessments.scoring import safety
from assessments.scoring.assess import assess
from assessments.scoring.safety.conditions import CASES, NEEDS
from tests.assessments.content.drills.test_failures import cut, script
from tests.blockworks.instruments.test_key_token import script as british
from tests.blockworks.instruments.test_tokenless import BUTTON, DAIDO
from tests.drills import model, snapshot
from tests.runs import Script

NEALE = Script()
PAPER = script(model("neale-ball/paper-line-clear"))
LISTED = [each for book in ("india", "britain") for each in conduct.authorities(book)]


def lacking(run):
    seats = run.report()["seats"]
    return [
        (name, f["text"]) for name, seat in seats.items() for f in seat["findings"] if f["area"] == "safety"
    ]


def test_the_code_names_no_instrument():
    names = re.compile("neale|daido|push.button|key.token|tyer", re.IGNORECASE)
    assert [
        path.name for path in Path(safety.__file__).parent.glob("*.py") if names.search(path.read_text())
    ] == []


def test_every_condition_is_used_by_an_authority_that_cites_its_paragraph():
    assert {name for each in LISTED for name in each.needs} == NEEDS.keys()
    assert {name for each in LISTED for name in each.when} == CASES.keys()
    for instrument in catalogue.summaries().values():
        for each in conduct.of_family(instrument.family).authorities:
            assert re.match(r"(BWM|GR|SCR|TS4) ", each.rule)


def test_an_act_that_no_authority_covers_is_critical():
    playing = NEALE.played()
    conduct = playing.snapshot["conduct"]
    kept = [each for each in conduct["authorities"] if "close-section" not in each["acts"]]
    seats = assess({**playing.snapshot, "conduct": {**conduct, "authorities": kept}}, playing.events)["seats"]
    [finding] = [each for each in seats["Y"]["findings"] if each["area"] == "safety"]
    assert "No authority in the rule book covers that" in finding["text"]


@pytest.mark.parametrize(
    ("run", "seat", "words"),
    [
        (NEALE.after("17", "Y say refuse"), "X", "had refused the train"),
        (NEALE.after("17", "X bell 6", "Y bell 6"), "X", "An obstruction stood"),
        (NEALE.after("17", "X say cancel", "Y say consent"), "X", "had cancelled"),
        (NEALE.after("18b", "Y bell 6", "X bell 6"), "X", "You let train"),
        (DAIDO.after("13b", "Y bell 6", "X bell 6"), "X", "You let train"),
        (BUTTON.without("7", "8", "12"), "X", "had not given line clear"),
        (cut(PAPER, "form ticket", "X form ticket pn=99", "X paper give"), "X", "private number"),
        (cut(PAPER, "form ticket", "X form ticket ticket=down", "X paper give"), "X", "other direction"),
        (cut(PAPER, "form ticket", "X form ticket train=1", "X paper give"), "X", "another train"),
        (cut(PAPER, "say departed", "X form ticket", "X paper give"), "X", "was occupied"),
        (cut(PAPER, "say departed", "X say ask-paper", "Y say grant"), "Y", "was occupied"),
        (cut(PAPER, "say ask-paper", "X form ta602", "X paper give"), "X", "had not agreed"),
        (
            cut(script(model("daido/shunt")), "say consent", "X lock-key shunt out", "X lock-key shunt give"),
            "X",
            "had not agreed",
        ),
        (
            cut(british("by-telephone", "accepted"), "say ask", "A train start"),
            "A",
            "had not given line clear",
        ),
        (cut(british("by-telephone", "accepted"), "say entering", "A train start"), "A", "was occupied"),
        (
            cut(british("obstruction", "no-train"), "say reason", "B bell 2-1-2"),
            "B",
            "reported the obstruction removed",
        ),
    ],
)
def test_the_finding_names_what_was_lacking(run, seat, words):
    [(charged, text)] = lacking(run)
    assert charged == seat
    assert words in text


@pytest.mark.parametrize(
    "run",
    [
        NEALE.up_to("18b", "Y bell 6", "X signal lss on", "wait 60"),
        NEALE.up_to("18b", "wait 8", "Y bell 6", "wait 60"),
        NEALE.after("21", "Y bell 4"),
        BUTTON.without("12"),
    ],
)
def test_nobody_is_charged_with_what_he_stopped_or_could_not(run):
    assert lacking(run) == []


@pytest.mark.parametrize("fault", ["bwm-4.29-10", "bwm-4.29-17"])
def test_a_sender_who_is_never_told_of_the_failure_earns_full_marks(fault):
    sound = script(model("neale-ball/failure"))
    seats = Script(sound.lines, f"{sound.heading}\noption fault={fault}").report()["seats"]
    assert (seats["X"]["passed"], seats["X"]["score"]) == (True, 100)
    assert {"critical", "vital"} <= set(seats["Y"]["failed_by"])


@pytest.mark.parametrize(
    ("drill", "variant", "until", "ask"),
    [
        ("neale-ball/paper-line-clear", "", "say arrived", "X say ask-paper"),
        ("key-token/by-telephone", "accepted", "say arrived", "A say ask"),
    ],
)
def test_the_following_train_may_be_sent_once_the_section_is_free(drill, variant, until, ask):
    lines, run = model(drill, variant).lines, Demonstration(snapshot(drill, variant))
    reached = next(place for place, line in enumerate(lines) if until in line) + 1
    so_far = [*lines[:reached], *takewhile(lambda line: " write " in line, lines[reached:])]
    run.playing = Script([*so_far[1:], ask], so_far[0]).played()
    playing = run.run().playing
    assert sum(train.phase == "arrived" for train in playing.line.trains.values()) == 2
    assert [
        (seat["score"], seat["findings"])
        for seat in assess(playing.snapshot, playing.events)["seats"].values()
    ] == [(100, [])] * 2
