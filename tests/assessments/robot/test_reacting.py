"""The robot reacts to what the trainee does."""

from itertools import pairwise
from random import Random

import pytest

from assessments.robot.coach import Coach
from assessments.robot.robot import Robot
from blockworks.railway import acts
from tests.assessments.robot.partners import Desk, blunder, repertoire
from tests.drills import DISTINCT_FORMS, model, snapshot

pytestmark = pytest.mark.slow

OPENING = ("X key in", "X bell 1", "X say station", "X say ask")
TOKEN_DRAWN = (*OPENING, "X say repeat", "X bell 1", "X bell 2 hold", "X release", "X handle tgt")
SENT = (
    *TOKEN_DRAWN,
    "X bell 1",
    "X say token",
    "X signal lss off",
    "X token give",
    "wait 15",
    "X signal lss on",
)


def against(seat, drill="neale-ball/send-train", errs=False):
    return Desk(snapshot(drill), seat, errs)


def test_wrong_beats_are_answered_with_signal_given_in_error():
    desk = against("Y")
    assert desk.do(*SENT, "X bell 1", "X bell 4") == ["bell 5"]
    assert desk.do("X bell 5") == []
    assert desk.do("X bell 3")[0] == "bell 3"


def test_is_line_clear_is_not_accepted_without_a_private_number():
    assert against("Y").do("X key in", "X bell 1", "X bell 2 hold") == ["bell 5"]


def test_an_unanswered_call_is_repeated_at_the_proper_interval_for_five_minutes():
    desk = against("X")
    desk.wait(3600)
    times = [event.time for event in desk.playing.events if event.kind == "bell"]
    assert all(20 <= later - earlier < 30 for earlier, later in pairwise(times))
    assert 280 < times[-1] - times[0] < 330
    assert desk.do("Y key in", "Y bell 1") == ["say station"]


def test_a_wrong_read_back_is_corrected():
    assert against("Y").do(*OPENING, "X say repeat pn=00") == ["say wrong", "say grant"]


def test_line_clear_is_refused_while_the_section_is_occupied_and_given_once_it_is_closed():
    desk = against("X", "neale-ball/opposing-trains")
    follow(desk, "Y", until=lambda advice: advice["step"] == "23a")
    assert desk.do("Y bell 1", "Y say ask") == ["say refuse", "bell 6"]
    follow(desk, "Y")
    result = desk.result()
    assert (result["X"]["findings"], result["X"]["score"]) == ([], 100)
    # Y spoke across the robot's call, and never answered it.
    found = [(f["kind"], f["rule"]) for f in result["Y"]["findings"]]
    assert found == [("missed", "BWM 4.28(i)"), ("extra", "BWM 4.24")]


def test_it_holds_the_beat_again_for_a_trainee_who_missed_it():
    desk = against("Y")
    desk.do(*TOKEN_DRAWN[:-1])
    assert desk.do("wait 20") == ["release", "bell 2 hold"]


@pytest.mark.parametrize("form", DISTINCT_FORMS, ids=" ".join)
def test_robots_at_a_human_pace_earn_full_marks_too(form):
    desk = Desk(snapshot(*form), seats_of(*form))
    desk.wait(400 * 86_400, most=2000)
    seats = desk.result().values()
    assert [finding["text"] for seat in seats for finding in seat["findings"]] == []
    assert all(seat["passed"] for seat in seats)


def test_the_coach_does_not_say_sign_off_while_the_other_end_holds_its_beat():
    desk = against("X")
    assert follow(desk, "Y", pause=0.1)
    assert desk.result()["Y"]["findings"] == []


def test_it_is_told_nothing_that_its_station_could_not_notice():
    whole, robot = model("neale-ball/send-train"), Robot(snapshot("neale-ball/send-train"), "Y")
    robot.hear(whole.playing.events)
    theirs = [deed for deed in robot.mind.ledger.deeds.values() if deed.seat == "X"]
    assert {deed.verb for deed in theirs} == {"bell", "say", "handle", "release"}
    assert not any(deed.event.changes or "token" in deed.event.data for deed in theirs)
    assert all("token" not in deed.event.data.get("meant", {}) for deed in theirs)


def follow(desk, seat, until=lambda advice: False, stray=lambda act: act, most=900, pause=4):
    """Plays a seat by the coach alone. True if the coach said to sign off."""
    coach = Coach(desk.playing.snapshot, seat)
    coach.hear(desk.playing.events)
    desk.listeners.append(coach)
    idle = 0
    for _ in range(most):
        advice = coach.advice(desk.playing.line, desk.playing.time)
        if until(advice) or advice["control"] == "sign-off" or idle > 40:
            break
        if told := advice["act"]:
            args = told["args"] | ({"hold": ""} if told["hold"] else {})
            if act := stray(acts.Act(seat, told["verb"], told["what"], told["end"], args)):
                desk.apply(act)
            desk.wait(pause)
            idle = 0
        else:
            coming = desk.pending()
            desk.wait(
                max(1, min(coming[0] - desk.playing.time if coming else 20, 20 if advice["until"] else 9999))
            )
            idle += not coming
    desk.listeners.remove(coach)
    return advice["control"] == "sign-off"


def seats_of(drill, variant):
    return model(drill, variant).playing.snapshot["seats"]


EVERY_SEAT = [(*form, seat) for form in DISTINCT_FORMS for seat in snapshot(*form)["seats"]]


@pytest.mark.parametrize(("drill", "variant", "seat"), EVERY_SEAT)
def test_a_trainee_who_follows_the_coach_earns_full_marks_and_catches_what_the_robot_plants(
    drill, variant, seat
):
    desk = Desk(snapshot(drill, variant), set(seats_of(drill, variant)) - {seat}, errs=True)
    assert follow(desk, seat)
    result = desk.result()[seat]
    assert ([finding["text"] for finding in result["findings"]], result["passed"]) == ([], True)


@pytest.mark.parametrize(("drill", "variant", "seat"), EVERY_SEAT)
def test_against_an_erring_partner_the_robot_is_never_dangerous_and_always_comes_to_rest(
    drill, variant, seat
):
    chance, others = Random(f"{drill} {variant} {seat}"), set(seats_of(drill, variant)) - {seat}
    desk, known = Desk(snapshot(drill, variant), others), repertoire(model(drill, variant), {seat})
    follow(
        desk,
        seat,
        stray=lambda act: blunder(chance, act, known or [act]) if chance.random() < 0.15 else act,
        most=120,
    )
    desk.wait(400 * 86_400, most=1000)
    assert desk.pending() is None
    desk.apply(acts.checked(acts.Act(seat, "end"), desk.playing.line))
    result = desk.result()
    assert [
        f["text"] for other in others for f in result[other]["findings"] if f["severity"] == "critical"
    ] == []


@pytest.mark.parametrize(
    ("drill", "seat", "due"),
    [
        ("neale-ball/send-train", "X", "The figure was wrong"),
        ("neale-ball/send-train", "Y", "The figure was wrong"),
        ("neale-ball/shift", "X", "Challenge it"),
        ("neale-ball/opposing-trains", "X", "Refuse line clear"),
    ],
)
def test_a_trainee_who_lets_a_planted_mistake_pass_is_marked_for_it(drill, seat, due):
    def deaf(act):
        if act.verb == "say" and act.what in ("wrong", "challenge", "refuse"):
            # The coach is made to forget the mistake too, so that it leads on.
            mind = desk.listeners[-1].robot.mind
            mind.posts[act.end].told = mind.posts[act.end].stale = None
            mind.ledger.wrong.clear()
            return None
        return act

    desk = against({"X": "Y", "Y": "X"}[seat], drill, errs=True)
    follow(desk, seat, stray=deaf)
    assert any(due in finding["text"] for finding in desk.result()[seat]["findings"])
    assert desk.playing.line.ends["X:Y"].handle == "closed"
