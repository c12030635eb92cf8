"""The coach knows of a critical act at once, what it could have led to, and the moment to go back to."""

import random

import pytest

from assessments.content.drills import injection
from assessments.robot.criticals import Criticals
from assessments.scoring.assess import assess
from assessments.transcripts.play import Playing, play
from assessments.transcripts.read import read
from blockworks.railway import stops
from blockworks.railway.acts import Act
from tests.assessments.robot.partners import repertoire
from tests.assessments.robot.tapping import TO_THE_OFFER, Tapper
from tests.drills import model


def told(playing, seat):
    criticals = Criticals(playing.snapshot, seat)
    criticals.hear(playing.events)
    return criticals.shown()


def astray(drill, variant, upto, *lines):
    """The model run as far as the line that begins so, and then these."""
    kept = model(drill, variant).text.partition(f"\n{upto}")
    assert kept[1]
    return play(read("\n".join([kept[0], *lines])))


def test_the_advice_says_what_happened_why_it_matters_its_rule_and_the_moment():
    desk = Tapper("neale-ball/send-train", "stopping")
    desk.do(*TO_THE_OFFER)
    assert desk.advice["critical"] is None
    before = len(desk.playing.events)
    desk.do("X train start", pause=0)
    critical = desk.advice["critical"]
    (marked,) = [each for each in desk.result()["X"]["findings"] if each["severity"] == "critical"]
    assert f"{critical['happened']} {critical['due']} {critical['why']}" == marked["text"]
    assert (critical["rule"], critical["back_to"]["event"]) == (marked["rule"], before)
    assert (critical["consequence"]["scene"], critical["consequence"]["outbound"]) == ("head-on", True)


def test_it_stands_until_that_seat_carries_on_and_then_is_not_told_again():
    desk = Tapper("neale-ball/send-train", "stopping")
    desk.do("X train start", "X key in")
    desk.apply(stops.act(stops.CARRY_ON, "Y"))
    assert desk.advice["critical"]
    desk.apply(stops.act(stops.CARRY_ON, "X"))
    desk.do("wait 60")
    assert desk.advice["critical"] is None


def test_a_partners_critical_act_is_not_this_seats():
    playing = astray("neale-ball/send-train", "stopping", "X key in", "X train start")
    assert told(playing, "X") and not told(playing, "Y")


def test_the_moment_before_a_code_is_before_its_first_beat():
    desk = Tapper("neale-ball/send-train", "stopping", "Y")
    running = astray("neale-ball/send-train", "stopping", "Y signal home off")
    desk.playing, desk.listeners, desk.robots = running, [desk.coach], {}
    desk.coach.hear(running.events)
    before = len(running.events)
    desk.tap("4", hold=True)
    critical = desk.advice["critical"]
    assert (critical["kind"], critical["back_to"]["event"]) == ("closed-before-complete", before)
    assert critical["consequence"]["scene"] == "rear-end"


def test_closing_behind_an_unseen_tail_shows_vehicles_left_in_the_section():
    playing = astray(
        "neale-ball/send-train", "stopping", "Y check complete", "Y token take", "Y token insert"
    )
    assert told(playing, "Y")["consequence"]["scene"] == "vehicles"


def test_a_train_that_was_let_go_is_taken_back_to_before_it_started():
    lines = "X token give", "Y bell 6", "wait train enters"
    playing = astray("neale-ball/send-train", "stopping", "X token give", *lines)
    critical = told(playing, "X")
    assert "You let train" in critical["happened"]
    assert (critical["consequence"]["scene"], critical["consequence"]["outbound"]) == ("obstruction", True)
    assert "leaving" not in [event.what for event in playing.events[: critical["back_to"]["event"]]]


@pytest.mark.parametrize(
    "drill", ["neale-ball/crossing", "daido/obstruction", "push-button/failure", "key-token/assist"]
)
def test_it_agrees_with_the_marks_on_muddled_runs(drill):
    demonstration, found = model(drill), 0
    drawn, seats = demonstration.playing.snapshot, list(demonstration.playing.line.stations)
    acts = repertoire(demonstration, seats)
    for seed in range(6):
        chance, playing = random.Random(seed), Playing(drawn)
        for act in acts:
            if chance.random() < 0.05:
                act = Act(act.seat, "train", "start", act.end)
            playing.time += chance.choice([2, 2, 40])
            playing.apply(act)
        marks = assess(drawn, playing.events)["seats"]
        for seat in seats:
            safety = [each for each in marks[seat]["findings"] if each["area"] == "safety"]
            critical = told(playing, seat)
            first = min(safety, key=lambda each: each["event"], default=None)
            assert (critical and critical["kind"]) == (first and first["kind"])
            found += bool(critical)
    assert found


def test_an_injected_fault_is_followed():
    desk = Tapper("neale-ball/failure", fault="none")
    desk.do("X key in")
    desk.apply(injection.act(desk.playing.snapshot, desk.playing.events, "bwm-4.29-4"))
    desk.do(*TO_THE_OFFER[1:], "X bell 2 hold", "X release", "X handle tgt", "wait 60")
    assert any(event.kind == "cue" for event in desk.playing.events)
    assert desk.advice["critical"] is None
    desk.do("X train start")
    (marked,) = [each for each in desk.result()["X"]["findings"] if each["area"] == "safety"]
    assert (desk.advice["critical"]["kind"], desk.advice["critical"]["time"]) == (
        marked["kind"],
        marked["time"],
    )
