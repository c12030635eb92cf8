"""The coach counts what the same person got right in earlier attempts."""

from datetime import timedelta

import pytest
from django.utils import timezone

from assessments.attempts.marking import mark
from assessments.instructor.exams.models import Exam, Paper, Sitting
from assessments.models import Attempt
from assessments.practice.live_robots.earlier_entries import earlier_streaks
from blockworks.live import log, presence, runs, seats
from blockworks.live.robots import provider
from tests.assessments.practice.live_robots.live import do, pass_time
from tests.drills import snapshot
from trainees.models import Class, User

pytestmark = pytest.mark.django_db
ASHA, BALA = seats.Visitor(guest="asha"), seats.Visitor(guest="bala")


def seated(visitor, drill="neale-ball/send-train", mode="learn"):
    built = snapshot(drill)
    run = runs.create(built, mode)
    return seats.take(run, built["seats"][0], visitor)


def attempt(visitor, streaks, **terms):
    seat = seated(visitor, **terms)
    runs.end(seat.run)
    seat.run.refresh_from_db()
    mark(seat.run)
    result = {key: value for key, value in Attempt.objects.get(seat=seat).result.items() if key != "streaks"}
    Attempt.objects.filter(seat=seat).update(result=result | ({"streaks": streaks} if streaks else {}))
    return seat.run


def in_a_row(visitor):
    seat = seated(visitor)
    return {kind: each.in_a_row for kind, each in earlier_streaks(seat.run_id, "X", "india").items()}


def test_one_s_own_attempts_under_the_same_rule_book_count_in_their_order():
    attempt(ASHA, {"pn": [4, 4], "out": [1, 2]})
    attempt(ASHA, None)
    attempt(ASHA, {"pn": [0, 1], "out": [2, 2]}, drill="daido/send-train")
    attempt(ASHA, {"out": [5, 5]}, drill="key-token/send-train")
    attempt(BALA, {"out": [7, 7]})
    assert in_a_row(ASHA) == {"pn": 0, "out": 3}


def test_the_live_coach_asks_for_what_was_learnt_in_an_earlier_attempt(wait):
    attempt(ASHA, {"pn": [3, 3], "date": [1, 1]})
    run = seated(ASHA).run
    seats.seat_robot(run, "Y")
    presence.arrive(run.pk, "X", run.pk.hex)
    for _ in range(60):
        advice = provider().advice(log.latest(run.pk), "X", str)
        if "lessons" in advice:
            break
        if act := advice["act"]:
            do(run, "X", act["verb"], act["what"], **act["args"] | ({"hold": ""} if act["hold"] else {}))
        pass_time(run, wait, 3)
    stages = {each["name"]: each["stage"] for each in advice["lessons"]}
    assert (stages["pn"], stages["date"], stages["train"]) == ("ask", "show", "explain")


def test_a_seat_that_nobody_holds_has_no_history():
    attempt(ASHA, {"pn": [4, 4]})
    assert earlier_streaks(seated(ASHA).run_id, "Y", "india") == {}


def test_an_exam_counts_only_once_its_results_are_released():
    user, now = User.objects.create_user("T1", name="Trainee"), timezone.now()
    group = Class.objects.create(name="Sample class")
    exam = Exam.objects.create(
        group=group, title="Final", opens=now, closes=now + timedelta(hours=1), minutes=9
    )
    paper = Paper.objects.create(
        exam=exam, key="neale-ball/send-train", title="Paper", seats="X", setter=user
    )
    visitor = seats.Visitor(user=user)
    Sitting.objects.create(
        paper=paper, user=user, number=1, run=attempt(visitor, {"pn": [3, 3]}, mode="exam")
    )
    assert in_a_row(visitor) == {}
    Exam.objects.update(released=now)
    assert in_a_row(visitor) == {"pn": 3}
