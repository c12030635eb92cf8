"""After a slip that leaves the two ends out of step, the coach says what puts it right, and the drill is finished."""

import pytest

from assessments.content.upgrades import read_snapshot
from assessments.robot.coach import Coach
from assessments.robot.dead_ends import can_be_finished, dead_end
from tests.assessments.robot.partners import Desk
from tests.assessments.robot.test_going_on import advice, finishes, until_step
from tests.assessments.robot.test_reacting import follow
from tests.drills import snapshot


@pytest.mark.parametrize(
    ("drill", "seat", "robot", "moment", "slip", "remedy"),
    [
        ("neale-ball/send-train", "Y", "X", "handle tcf", "Y say suspend", "say disregard"),
        ("daido/obstruction", "X", "Y", "say ask", "X say obstructed", "say disregard"),
        ("key-token/send-train", "B", "A", "signal home off", "B bell 2-5-5", "say disregard"),
        ("key-token/lost-token", "A", "B", "token give", "A token surrender", "token take"),
        ("daido/testing", "X", "Y", "handle tgt", "X switch s1 on", "switch s1 off"),
    ],
)
def test_the_coach_has_the_slip_undone_first(drill, seat, robot, moment, slip, remedy):
    desk = Desk(snapshot(drill), robot)
    until_step(desk, seat, moment)
    desk.do(slip, pause=3)
    assert advice(desk, seat)["control"] == remedy
    finishes(desk, seat)


def test_a_needless_suspension_that_is_taken_back_lets_the_train_go_on_the_instrument():
    desk = Desk(snapshot("neale-ball/send-train", "stopping"), "Y")
    until_step(desk, "X", "say ask")
    desk.do("X say failed cause=other", "X say disregard", pause=1)
    finishes(desk, "X")
    assert [event.what for event in desk.playing.events if event.kind == "token"].count("give") == 1


def test_a_ticket_written_before_its_private_number_was_corrected_is_written_again():
    desk = Desk(snapshot("case/mirthal"), "X")
    until_step(desk, "Y", "say grant")
    desk.do("Y say grant pn=11", pause=0.1)
    events = desk.playing.events
    for _ in range(60):
        desk.wait(0.5 * all((each.kind, each.what) != ("form", "ticket") for each in events))
    desk.do("Y say grant", pause=30)
    given = [each.data["args"]["pn"] for each in events if (each.kind, each.what) == ("say", "grant")]
    assert [
        each.data["args"]["pn"] for each in events if (each.kind, each.what) == ("form", "ticket")
    ] == given
    assert given[0] != given[1] and ("paper", "give") in [(each.kind, each.what) for each in events]


def test_a_wrong_prolonged_code_is_let_go_at_once():
    desk = Desk(snapshot("neale-ball/send-train"), "X")
    follow(desk, "Y", until=lambda told: told["act"] and told["act"]["what"] == "4")
    desk.do("Y bell 1-2-1 hold", pause=0.1)
    assert "not the signal that was due" in advice(desk, "Y")["text"]


def test_nothing_that_needs_a_lost_key_is_advised_twice():
    desk = Desk(snapshot("neale-ball/failure", fault="bwm-4.29-20"), "X")
    assert follow(desk, "Y")
    refused = [
        (each.data["verb"], each.what)
        for each in desk.playing.events
        if each.kind == "refused" and each.seat == "Y"
    ]
    assert refused.count(("key", "in")) == 1 and not any(verb == "bell" for verb, _what in refused)


def test_nothing_is_skipped_while_a_call_is_unanswered_or_a_train_stands_unreported():
    desk = Desk(snapshot("neale-ball/shift", seed=7), "Y")
    until_step(desk, "X", "plunger")
    desk.do("X bell 1", pause=0.1)
    coach = Coach(desk.playing.snapshot, "X")
    coach.hear(desk.playing.events)
    desk.listeners.append(coach)
    assert not coach.may_skip(desk.playing.line, desk.playing.time)
    until_step(desk, "X", "token insert")
    assert not coach.may_skip(desk.playing.line, desk.playing.time + 5)


def test_a_dead_end_is_traced_to_its_slip_and_not_to_a_later_one():
    desk = Desk(snapshot("daido/cancel"), "Y")
    made, events = read_snapshot(desk.playing.snapshot), desk.playing.events
    desk.do("X say time", "X check complete")
    before = len(events)
    assert can_be_finished(made, events)
    desk.do("X signal lss off", "wait 30", "X say ask")
    assert not can_be_finished(made, events)
    found = dead_end(made, events, "X")
    assert found.back_to.event == before and "last stop signal OFF" in found.explanation.render()


def test_the_robot_agrees_to_no_cancellation_behind_a_train_that_has_gone():
    desk = Desk(snapshot("daido/cancel"), "Y")
    desk.do("X signal lss off", "wait 30", "X bell 1")
    assert "say consent" not in desk.do("X say cancel train=1")
