"""The coach leads on from the state of the railway, and puts safety and the bell before the register."""

import pytest

from assessments.robot.coach import Coach
from assessments.transcripts.play import report
from tests.assessments.robot.partners import Desk
from tests.assessments.robot.test_reacting import SENT, TOKEN_DRAWN, follow
from tests.drills import snapshot


def advice(desk, seat):
    coach = Coach(desk.playing.snapshot, seat)
    coach.hear(desk.playing.events)
    return coach.advice(desk.playing.line, desk.playing.time)


def until_step(desk, seat, control):
    follow(desk, seat, until=lambda told: told["control"] == control)
    assert advice(desk, seat)["control"] == control


def finishes(desk, seat):
    assert follow(desk, seat)
    result = desk.result()
    assert result[seat]["finished"]
    assert [each["text"] for other in desk.robots for each in result[other]["findings"]] == []
    return result[seat]


def test_ringing_with_the_key_out_leads_to_the_key():
    desk = Desk(snapshot("neale-ball/send-train"), "Y")
    desk.do("X bell 1")
    told = advice(desk, "X")
    assert told["control"] == "key in" and "key is out" in told["refusal"]
    assert finishes(desk, "X")["passed"]


@pytest.mark.parametrize("code", ["5 hold", "3 hold", "4", "2-2 hold"])
def test_a_miscounted_closing_is_sent_again(code):
    desk = Desk(snapshot("daido/send-train"), "X")
    follow(desk, "Y", until=lambda told: told["act"] and told["act"]["what"] == "4")
    desk.do(f"Y bell {code}", "Y release")
    assert finishes(desk, "Y")["passed"]


def test_line_clear_given_before_it_is_asked_for_is_asked_for_and_given_again():
    desk = Desk(snapshot("neale-ball/send-train"), "X")
    desk.do("wait 5", "Y key in", "Y bell 1", pause=0.1)
    assert "say ask" in desk.do("Y say grant", pause=45)
    assert finishes(desk, "Y")["score"] < 100


@pytest.mark.parametrize("slip", [("X token keep",), ("X token give", "X token take")])
def test_a_token_that_is_not_with_the_loco_pilot_is_got_to_him(slip):
    desk = Desk(snapshot("neale-ball/send-train"), "Y")
    desk.do(*TOKEN_DRAWN, "X bell 1", "X say token", *slip)
    finishes(desk, "X")


@pytest.mark.parametrize("form", [("key-token/send-train",), ("key-token/obstruction", "cannot-stop")])
def test_a_section_signal_that_was_put_back_is_cleared_again(form):
    desk = Desk(snapshot(*form), "B")
    until_step(desk, "A", "signal section off")
    desk.do("A signal section off", "A signal section on", "A token give", pause=1)
    assert finishes(desk, "A")["passed"]


def test_a_train_that_falls_due_during_the_exchange_stays_behind_the_first():
    desk = Desk(snapshot("daido/shift", seed=7), "Y")
    until_step(desk, "X", "signal lss off")
    desk.wait(3600)
    desk.do("X signal lss off", "wait 20")
    trains = list(desk.playing.line.trains.values())
    assert [train.phase for train in trains if train.phase != "waiting"] == ["section"] == [trains[0].phase]


def test_the_cause_of_a_suspension_for_a_motor_trolley_is_one_that_can_be_chosen():
    desk = Desk(snapshot("daido/failure", fault="bwm-5.11-xix"), "Y")
    until_step(desk, "X", "say failed")
    assert advice(desk, "X")["act"]["args"] == {"cause": "trolley"}


def test_a_home_signal_put_back_under_the_train_leads_to_a_suspension():
    desk = Desk(snapshot("push-button/send-train"), "X")
    until_step(desk, "Y", "signal home off")
    desk.do("Y signal home off", pause=0)
    while not any(train.phase == "entering" for train in desk.playing.line.trains.values()):
        desk.wait(5)
    desk.do("Y signal home on", "wait 30")
    until_step(desk, "Y", "say failed")


def warned():
    desk = Desk(snapshot("key-token/obstruction", seed=7), "B")
    until_step(desk, "A", "signal section off")
    desk.do("A signal section off")
    return desk


def test_the_signal_goes_back_before_anything_else_however_long_that_takes():
    desk = warned()
    for _ in range(10):
        assert advice(desk, "A")["control"] == "signal section on"
        desk.wait(4)


def test_writing_with_the_signal_off_towards_an_obstruction_is_a_major_finding():
    desk = warned()
    desk.do("A write 2 note=obstruction-danger", "A signal section on")
    follow(desk, "A")
    found = [each for each in desk.result()["A"]["findings"] if each["area"] == "procedure"]
    assert [(each["severity"], "signal still OFF" in each["text"]) for each in found] == [("major", True)]


def test_skipping_is_held_back_while_a_signal_is_owed_and_offered_once_only_waiting_is_left():
    desk = Desk(snapshot("neale-ball/send-train"), "Y")
    desk.do(*SENT)
    coach = Coach(desk.playing.snapshot, "X")
    coach.hear(desk.playing.events)
    desk.listeners.append(coach)
    for act in ("X bell 1", "X bell 3"):
        assert not coach.may_skip(desk.playing.line, desk.playing.time)
        desk.do(act, pause=0)
        assert advice(desk, "X")["control"] != "skip"
        desk.wait(6)
    assert coach.may_skip(desk.playing.line, desk.playing.time)
    until_step(desk, "X", "skip")


def test_a_refusal_that_proves_a_lock_is_not_given_as_the_reason_for_the_next_step():
    desk = Desk(snapshot("neale-ball/failure"), "Y")
    desk.do("X key in", "X handle tgt")
    assert desk.playing.refused and advice(desk, "X")["refusal"] == ""


def test_a_right_acknowledgement_after_a_miscounted_one_is_still_consent():
    acts = "A bell 3-1; B bell 3-2; B bell 3-1 hold; A token withdraw; B release; A signal section off"
    findings = report(f"drill key-token/send-train; {acts}".replace("; ", "\n"))["seats"]["A"]["findings"]
    assert [each["text"] for each in findings if each["severity"] == "critical"] == []
