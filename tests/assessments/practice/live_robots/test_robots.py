import time

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from assessments.practice.live_robots.followers import Followers
from assessments.practice.live_robots.seats import LiveRobots, SeatedRobot
from assessments.robot.robot import Robot
from assessments.scoring.assess import assess
from assessments.transcripts.read import one_act
from blockworks.live import clock, log, presence, runs, seats
from blockworks.live.limits import RequestRejected
from blockworks.live.robots import provider
from blockworks.models import Deadline, RegisterEntry, Token
from blockworks.railway import engine
from blockworks.railway.acts import Act, checked
from blockworks.railway.view import view
from blockworks.register import book
from tests.assessments.practice.live_robots.live import (
    beside_a_robot,
    do,
    done_by,
    forget_everything,
    pass_time,
    watched,
)
from tests.assessments.robot.test_reacting import SENT
from tests.drills import snapshot
from trainees.models import User


@pytest.fixture(autouse=True)
def live(transactional_db, endings, wait, monkeypatch):
    monkeypatch.setattr(presence, "_sockets", {})


def call(run):
    do(run, "X", "key", "in")
    do(run, "X", "bell", "1")


def findings(run):
    return {seat: marks["findings"] for seat, marks in assess(run.drill, runs.events(run))["seats"].items()}


@pytest.mark.parametrize("drill", ["send-train", "shift", "balance-tokens", "replace-token", "cancel"])
def test_watched_robots_work_a_drill_faultlessly_and_the_rows_mirror_it(drill, wait, endings):
    run = watched(f"neale-ball/{drill}", errs="yes")
    pass_time(run, wait, 7200)
    line = runs.line(run)
    assert line.over
    assert not any(findings(run).values())
    assert endings == []
    assert set(Token.objects.values_list("section__name", "number", "place", "at")) == {
        (token.section, token.number, token.place, token.at) for token in line.tokens.values()
    }
    assert sorted(RegisterEntry.objects.values_list("instrument__end", "row", "column", "text")) == sorted(
        (row.end, row.number, *entry[:2]) for row in line.rows.values() for entry in row.entries
    )


def test_the_printed_register_marks_the_rows_that_staff_wrote(wait):
    run = watched("neale-ball/balance-tokens")
    pass_time(run, wait, 7200)
    (register,) = book.of(run, "X").registers
    staff = {row.number for row in runs.line(run).rows.values() if row.by_staff and row.end == "X:Y"}
    assert staff
    assert {line.number for line in register.lines if line.by_staff} == staff


def test_a_watcher_who_keeps_skipping_misses_no_act():
    run = watched("neale-ball/send-train", "stopping")
    for _ in range(200):
        if not runs.line(run).over:
            do(run, "X", "skip")
    assert runs.line(run).over
    assert findings(run) == {"X": [], "Y": []}


@pytest.mark.parametrize(("seat", "robot"), ["XY", "YX"])
def test_a_trainee_who_skips_whenever_idle_loses_no_marks(seat, robot, wait, endings):
    run = beside_a_robot(robot=robot)
    trainee, heard = Robot(run.drill, seat), 0
    for _ in range(400):
        events, state = runs.events(run), log.latest(run.pk)
        trainee.hear(events[heard:])
        heard, seen = len(events), view(state.line, seat)
        intent = trainee.intent(seen)
        if intent and intent.at <= trainee.mind.free_at + 0.01:
            runs.act(run, intent.act)
        elif engine.due(state.line) is not None:
            do(run, seat, "skip")
        elif trainee.is_finished(seen) and seen["ends"][f"{seat}:{robot}"]["key"] == "out":
            break
        pass_time(run, wait, 1)
    do(run, seat, "sign-off")
    pass_time(run, wait, 4)
    assert endings == [run.pk]
    assert done_by(run, seat).count(("skip", "")) >= 2
    assert findings(run)[seat] == []


def test_the_clock_does_not_jump_while_train_entering_section_is_owed(wait):
    run = beside_a_robot()
    for words in (*SENT, "X bell 1"):
        if not words.startswith("wait"):
            runs.act(run, checked(one_act(words), runs.line(run)))
        pass_time(run, wait, 15 if words.startswith("wait") else 6)
    do(run, "X", "skip")
    assert ("skip", "") not in done_by(run, "X")
    do(run, "X", "bell", "3")
    pass_time(run, wait, 6)
    for _ in range(3):
        do(run, "X", "skip")
    assert ("skip", "") in done_by(run, "X")


def test_a_lone_trainee_for_whom_nothing_more_can_happen_is_told_so(wait, monkeypatch):
    run = beside_a_robot("learn", robot="X")
    assert provider().advice(log.latest(run.pk), "Y", str)["text"].startswith("Wait for")
    monkeypatch.setattr(LiveRobots, "next_move", lambda self, state: None)
    advice = provider().advice(log.latest(run.pk), "Y", str)
    assert "cannot be finished" in advice["text"] and advice["control"] == "go back"


def test_a_robot_answers_once_though_its_process_is_replaced_and_two_fire(wait):
    run = beside_a_robot()
    call(run)
    stale = Deadline.objects.get(run=run).due
    for _ in range(8):
        pass_time(run, wait, 1)
        forget_everything()
        assert clock.fire(run.pk, stale) is None
    assert done_by(run, "Y") == [("key", "in"), ("bell", "1"), ("say", "station")]


def test_a_robot_stands_still_while_paused_or_alone(wait):
    run = beside_a_robot()
    call(run)
    clock.set_speed(run.pk, 0)
    pass_time(run, wait, 60)
    presence.leave(run.pk.hex)
    clock.set_speed(run.pk, 1)
    pass_time(run, wait, 60)
    assert done_by(run, "Y") == []
    assert log.latest(run.pk).away == {"X"}
    presence.arrive(run.pk, "X", "back")
    pass_time(run, wait, 8)
    assert ("bell", "1") in done_by(run, "Y")


@pytest.mark.parametrize("stays", [True, False])
def test_signing_off_in_mid_run_ends_it_within_seconds(stays, wait, endings):
    run = beside_a_robot()
    call(run)
    do(run, "X", "sign-off")
    if not stays:
        presence.leave(run.pk.hex)
    pass_time(run, wait, 4)
    assert endings == [run.pk]


def test_a_robot_errs_only_if_the_drill_says_so():
    erring, plain = snapshot("neale-ball/send-train", errs="yes"), snapshot("neale-ball/send-train")
    assert SeatedRobot(erring, "Y", "practise").robot.errors
    assert not SeatedRobot(plain, "Y", "practise").robot.errors


def test_a_beat_is_one_insert_and_wakes_no_robot(wait, monkeypatch):
    run = beside_a_robot()
    do(run, "X", "key", "in")
    pass_time(run, wait, 1)
    monkeypatch.setattr(Robot, "intent", lambda *_: pytest.fail("The robot was asked."))
    for what in ("down", "up", "down"):
        pass_time(run, wait, 0.1)
        with CaptureQueriesContext(connection) as queries:
            runs.act(run, Act("X", "plunger", what, "X:Y", stamp=time.time()))
    assert len(queries) == 1


def test_a_run_without_robots_makes_none(wait):
    forget_everything()
    run = runs.create(snapshot("neale-ball/send-train"))
    presence.arrive(run.pk, "X", "x")
    call(run)
    pass_time(run, wait, 30)
    assert (len(provider().robots), len(provider().coaches)) == (0, 0)


def test_only_so_many_robots_are_kept():
    followers = Followers(SeatedRobot, 2)
    for _ in range(3):
        with followers.at(log.latest(beside_a_robot().pk), "Y"):
            pass
    assert len(followers) == 2


def test_the_robot_relieves_a_partner_who_left_and_they_can_no_longer_act(client, wait):
    run = runs.create(snapshot("neale-ball/send-train", "stopping"))
    people = {seat: seats.Visitor(user=User.objects.create_user(f"SM-{seat}")) for seat in "XY"}
    for seat, visitor in people.items():
        seats.take(run, seat, visitor)
        presence.arrive(run.pk, seat, seat)
    do(run, "Y", "key", "in")
    call(run)
    address = reverse("seat-robot", args=[run.pk, "Y"])
    assert client.post(address).status_code == 404
    client.force_login(people["X"].user)
    assert client.post(reverse("seat-robot", args=[run.pk, "X"])).status_code == 409
    refused = client.post(address)
    assert (refused.status_code, refused.text) == (409, "Somebody is at the desk of station Y.")

    presence.leave("Y")
    assert client.post(address).status_code == 204
    pass_time(run, wait, 8)
    assert done_by(run, "Y") == [("key", "in"), ("bell", "1"), ("say", "station")]
    assert not log.latest(run.pk).away
    assert seats.may_see(run, "Y", people["Y"])
    assert not seats.may_work(run, "Y", people["Y"])
    with pytest.raises(RequestRejected):
        do(run, "Y", "key", "out")


def test_the_robot_is_not_called_into_an_exam(client):
    run, user = runs.create(snapshot("neale-ball/send-train"), "exam"), User.objects.create_user("SM-1")
    seats.take(run, "X", seats.Visitor(user=user))
    client.force_login(user)
    assert "exam" in client.post(reverse("seat-robot", args=[run.pk, "Y"])).text
    assert not run.seats.filter(robot=True).exists()
