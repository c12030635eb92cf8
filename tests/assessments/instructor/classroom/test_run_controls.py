import time
from datetime import UTC, datetime

import pytest

from blockworks.live import log, presence
from blockworks.live.limits import RequestRejected
from blockworks.live.messages import MessageBuilder
from blockworks.models import Run
from tests.assessments.instructor.classroom.room import order, pair, socket
from tests.assessments.practice.live_robots.live import do, pass_time


def told(run):
    return MessageBuilder("X", "en").state(log.latest(run.pk))


def over(run):
    return Run.objects.get(pk=run.pk).ended is not None


def test_a_pause_refuses_acts_and_resuming_restores_the_speed(room):
    run = pair(room)
    order(room, run, do="speed", speed=4)
    do(run, "X", "key", "in")
    do(run, "X", "plunger", "down")
    order(room, do="pause")
    assert told(run)["paused"]
    for act in ("key", "out"), ("plunger", "down"), ("skip",), ("sign-off",):
        with pytest.raises(RequestRejected, match="paused"):
            do(run, "X", *act)
    do(run, "X", "plunger", "up")
    order(room, do="resume")
    assert (told(run)["paused"], told(run)["clock"]["speed"]) == (False, 4)


def test_a_message_is_kept_with_the_run_as_text(room):
    run = pair(room)
    order(room, do="message", text="<i>Look</i> ध्यान")
    assert [(note["by"], note["text"]) for note in told(run)["notes"]] == [
        ("Instructor 01", "<i>Look</i> ध्यान")
    ]
    assert "&lt;i&gt;Look" in room.client.get(f"/pairs/{run.pk}/").text


@pytest.mark.parametrize(
    ("asked", "reason"),
    [
        ({"do": "message", "text": " "}, "Type the message"),
        ({"do": "message", "text": "a" * 301}, "at most 300"),
        ({"do": "message", "text": "a\0"}, "Null characters"),
        ({"do": "speed", "speed": "99"}, "99 is not one"),
        ({"do": "speed"}, "Choose a speed"),
        ({"do": "robot", "seat": "Q"}, "no station Q"),
        ({"do": "dance"}, "dance is not one"),
    ],
)
def test_a_bad_order_names_its_cause_and_changes_nothing(room, asked, reason):
    run = pair(room)
    before = run.log.count()
    assert reason in order(room, run, **asked)
    assert run.log.count() == before


def test_the_robot_relieves_somebody_at_the_desk_but_not_the_last(room):
    run = pair(room)
    do(run, "Y", "key", "in")
    do(run, "Y", "plunger", "down")
    order(room, run, do="robot", seat="Y")
    assert log.latest(run.pk).line.ends["Y:X"].plunger == "up"
    with pytest.raises(RequestRejected, match="robot has taken over"):
        do(run, "Y", "key", "out")
    assert "End the run instead" in order(room, run, do="robot", seat="X")
    assert told(run)["robots"] == ["Y"]


def test_the_robot_comes_only_to_those_who_wait_for_a_partner(room):
    runs = pair(room), pair(room, at="X"), pair(room, at=""), pair(room, at="X", mode="exam")
    order(room, do="robot")
    assert [told(run)["robots"] for run in runs] == [[], ["Y"], [], []]


def test_an_exam_is_never_speeded_up_and_is_ended_only_if_asked(room):
    exercise, exam = pair(room), pair(room, mode="exam")
    assert "not speeded up" in order(room, do="speed", speed=8)
    order(room, do="end")
    assert (over(exercise), over(exam), told(exam)["clock"]["speed"]) == (True, False, 1)
    order(room, do="end", exams="on")
    assert over(exam)


@pytest.mark.parametrize("robot", [False, True])
def test_a_limit_counts_only_attended_time_that_is_not_paused(transactional_db, room, wait, robot):
    run = pair(room, at="XY"[: 2 - robot], mode="exam", limit=100, people=room.people[: 2 - robot])
    pass_time(run, wait, 40)
    presence.leave(socket(run, "X"))
    pass_time(run, wait, 500)
    presence.arrive(run.pk, "X", "back")
    order(room, do="pause")
    pass_time(run, wait, 500)
    order(room, do="resume")
    pass_time(run, wait, 59)
    assert not over(run) and told(run)["left"]["limit"] == pytest.approx(1, abs=0.1)
    pass_time(run, wait, 2)
    assert over(run)


@pytest.mark.parametrize("at", ["", "X"])
def test_a_run_closes_on_time_though_paused_or_never_opened(transactional_db, room, wait, at):
    run = pair(room, at=at, mode="exam", closes=datetime.fromtimestamp(time.time() + 60, UTC))
    if at:
        order(room, do="pause")
    pass_time(run, wait, 59)
    assert not over(run) and told(run)["left"] == {"limit": None, "closes": pytest.approx(1, abs=0.1)}
    pass_time(run, wait, 2)
    assert over(run)
