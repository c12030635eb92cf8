import json

from django.urls import reverse

from assessments.content.drills import catalogue
from assessments.instructor.classroom import log_followers, pairing
from assessments.instructor.records import missed_steps
from assessments.models import Attempt
from assessments.transcripts.play import report
from blockworks.live import clock, log, presence, runs
from blockworks.live.messages import MessageBuilder
from blockworks.models import Run
from tests.assessments.instructor.classroom.room import order, pair, signed_in, socket
from tests.assessments.practice.live_robots.live import do

FAILURE, FAULT, TITLE = "neale-ball/failure", "bwm-4.29-4", "No token comes out"


def sound(room):
    snapshot = catalogue.build(FAILURE, 1, {"fault": "none"})
    run = pairing.seat(room.group, snapshot, "practise", dict(zip("XY", room.people, strict=False)))
    for letter in "XY":
        presence.arrive(run.pk, letter, socket(run, letter))
    return run


def debrief(room, run):
    runs.end(run)
    return signed_in(room.people[0]).get(reverse("debrief", args=[run.pk, "X"])).text


def test_an_injected_fault_is_followed_by_the_wall_and_named_only_in_the_debrief(room):
    run = sound(room)
    do(run, "X", "key", "in")
    assert TITLE in room.client.get(f"/pairs/{run.pk}/").text
    assert "Fault injected" in order(room, run, do="inject", fault=FAULT)
    state = log.latest(run.pk)
    told = json.dumps(MessageBuilder("X", "en").state(state), default=str)
    told += signed_in(room.people[0]).get(reverse("desk", args=[run.pk, "X"])).text
    assert not [word for word in (FAULT, TITLE, "inject") if word in told]
    with log_followers.caught_up({run.pk: state.seq}) as followers:
        follower = followers[run.pk]
    assert not follower.lost
    assert "india/suspend" in [working.data.table for working in follower.progress.plan.workings]
    assert "takes one fault" in order(room, run, do="inject", fault="bwm-4.29-6")
    page = debrief(room, run)
    assert TITLE in page
    assert "The signal staff" in page


def test_the_debrief_says_when_nothing_failed(room):
    assert "Nothing failed" in debrief(room, sound(room))


def test_the_debrief_of_a_case_tells_what_happened_in_life(room):
    seated = dict(zip("XY", room.people, strict=False))
    run = pairing.seat(room.group, catalogue.build("case/mirthal", 1), "practise", seated)
    assert "Mirthal to Bhangala" in debrief(room, run)


def test_another_drill_says_why_it_takes_no_fault(room):
    run = pair(room)
    assert "only into" in room.client.get(f"/pairs/{run.pk}/").text
    assert "only into" in order(room, run, do="inject", fault=FAULT)


def test_an_assigned_fault_reaches_every_pair_and_must_suit_the_instrument(room):
    asked = {"mode": "learn", "pairs": "random", "fault": FAULT}
    refused = room.client.post(f"{room.url}assign/", asked | {"drills": ["daido/failure"]})
    assert "cannot arise" in refused.text
    room.client.post(f"{room.url}assign/", asked | {"drills": [FAILURE]})
    assert [run.drill["fault"]["id"] for run in Run.objects.all()] == [FAULT] * 3


def test_the_scorer_is_told_each_speed_even_in_a_pause(room):
    run = pair(room)
    order(room, run, do="speed", speed=4)
    clock.set_speed(run.pk, 0)
    clock.set_speed(run.pk, 2)
    assert [event.what for event in runs.events(run) if event.kind == "pace"] == ["4", "2"]


def test_insight_replay_and_the_transcript_take_in_an_injected_fault(room):
    run = sound(room)
    order(room, run, do="speed", speed=2)
    order(room, run, do="inject", fault=FAULT)
    do(run, "X", "key", "in")
    debrief(room, run)
    Attempt.objects.update(void=False)
    assert "india/suspend" in [table.id for table in missed_steps.tables(Attempt.objects.all())]
    assert room.client.get(f"/replay/{run.pk}/recording.json").json()
    written = room.client.get(reverse("transcript", args=[run.pk])).text
    assert report(written)["seats"]["X"]["fault"]["id"] == FAULT


def test_the_wall_draws_no_train_that_is_not_yet_due(room):
    sound(room)
    wall = room.client.get(room.url).text
    assert "waits at" in wall
    assert "is in the block section" not in wall
