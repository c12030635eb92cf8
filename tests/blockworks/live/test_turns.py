"""Beside a robot that is about to ring or speak, the coach advises neither writing nor Skip."""

import pytest

from blockworks.live import log, presence, runs, seats
from blockworks.live.robots import provider
from blockworks.railway.view import view
from tests.assessments.practice.live_robots.live import beside_a_robot, do, pass_time
from tests.drills import snapshot


@pytest.fixture(autouse=True)
def live(transactional_db, endings, wait, monkeypatch):
    monkeypatch.setattr(presence, "_sockets", {})


def advice(run, seat):
    return provider().advice(log.latest(run.pk), seat, str)


def obey(run, seat, now, wait):
    if act := now["act"]:
        do(run, seat, act["verb"], act["what"], **act["args"], **({"hold": ""} if act["hold"] else {}))
    elif now["control"]:
        do(run, seat, "skip")
    else:
        pass_time(run, wait, 1)


def test_skip_waits_for_the_answer_to_a_call_though_a_later_train_is_due(wait):
    run = runs.create(snapshot("neale-ball/shift"), "learn")
    seats.seat_robot(run, "Y")
    presence.arrive(run.pk, "X", run.pk.hex)
    do(run, "X", "key", "in")
    do(run, "X", "bell", "1")
    # The robot puts its key in, and only then answers.
    for _ in range(2):
        assert advice(run, "X")["text"] == f"Wait for {runs.line(run).stations['Y'].name}."
        assert provider().owes(log.latest(run.pk), "X")
        pass_time(run, wait, 2)


def test_neither_writing_nor_skip_is_advised_between_the_turns_of_an_exchange(wait):
    run, seat = beside_a_robot("learn", robot="X"), "Y"
    written = 0
    for _ in range(300):
        now = advice(run, seat)
        if now["control"] == "sign-off":
            break
        if "lessons" in now:
            pass_time(run, wait, 4)
            assert "lessons" in advice(run, seat)
            written += 1
        elif now["control"] == "skip":
            # Not between the answer to a call and the signal that it was for.
            last = [each for each in runs.events(run) if each.kind in ("bell", "say")][-1]
            assert (last.kind, last.what) != ("bell", "1")
        obey(run, seat, now, wait)
    assert now["control"] == "sign-off" and written


def test_a_slow_trainee_is_not_told_to_ring_over_the_held_beat(wait):
    run = beside_a_robot("learn", robot="X")
    while (now := advice(run, "Y"))["control"] != "handle tcf":
        obey(run, "Y", now, wait)
    pass_time(run, wait, 8)
    obey(run, "Y", now, wait)
    assert advice(run, "Y")["act"] is None
    pass_time(run, wait, 3)
    assert advice(run, "Y")["control"] == "plunger"


def test_writing_in_hand_is_not_taken_away_before_the_robot_rings(wait):
    run = beside_a_robot("learn", robot="X")
    while (now := advice(run, "Y"))["control"] != "say repeat-token":
        obey(run, "Y", now, wait)
    obey(run, "Y", now, wait)
    pass_time(run, wait, 7)
    while "lessons" in (now := advice(run, "Y")):
        pass_time(run, wait, 1)
    assert now["control"] == "plunger"


def test_the_receiver_is_told_where_to_find_a_train_that_is_not_yet_in_sight(wait):
    run = beside_a_robot("learn", robot="X")
    while "lessons" not in (now := advice(run, "Y")):
        obey(run, "Y", now, wait)
    assert view(runs.line(run), "Y")["trains"] == []
    sources = {each["name"]: each["source"] for each in now["lessons"]}
    assert all("Your duty" in sources[name] for name in ("train", "description", "direction"))
