"""Relaxed bell timing, from the form to the decoder."""

import pytest
from django.urls import reverse

from assessments.content.drills import catalogue
from assessments.practice.lessons import hearing
from assessments.transcripts.write import transcript
from blockworks.live import runs, seats
from blockworks.models import Run
from blockworks.railway.acts import Act, BadAct, from_desk
from blockworks.railway.view import view
from tests.access.test_routes import client_of, opens_for
from tests.access.world import DRILL, World

START = {"drill": DRILL, "seat": "X", "sender": "X"}
USUAL = {"pause": 0.7, "silence": 2.0, "prolong": 0.8}
RELAXED = {"pause": 1.4, "silence": 4.0, "prolong": 1.6}
# Two presses of a second each, a second apart.
SLOW = [("down", 0), ("settle", 0.9), ("up", 1), ("down", 2), ("settle", 2.9), ("up", 3), ("settle", 7.1)]


def tap_slowly(run, seat):
    end = runs.line(run).ends_at(seat)[0].id
    runs.act(run, Act(seat, "key", "in", end))
    for move, stamp in SLOW:
        runs.act(run, Act(seat, "plunger", move, end, stamp=stamp))
    return [(e.what, e.data["held"]) for e in runs.events(run) if (e.kind, e.seat) == ("bell", seat)]


def test_slow_beats_are_one_code_at_the_relaxed_seat_alone(db):
    run = runs.create(catalogue.build(DRILL, 7, {}))
    seats.retime(run.pk, "X", True)
    assert tap_slowly(run, "X") == [("2", False)]
    assert tap_slowly(run, "Y") == [("1", True), ("1", True)]
    far = view(runs.line(run), "Y")
    assert (far["rhythm"], far["ends"]["Y:X"]["far_rhythm"]) == (USUAL, RELAXED)


def test_the_timing_is_in_the_log_but_not_the_transcript_and_no_desk_can_send_it(db):
    run = runs.create(catalogue.build(DRILL, 7, {}))
    before = transcript(run.drill, runs.events(run))
    assert seats.retime(run.pk, "X", True)
    assert seats.retime(run.pk, "X", True) is None
    assert runs.events(run)[-1].changes == (("stations", "X", {"relaxed": True}),)
    assert transcript(run.drill, runs.events(run)) == before
    with pytest.raises(BadAct):
        from_desk("Y", {"verb": "retime", "what": "usual", "args": {"seat": "X"}}, runs.line(run))


def test_the_choice_on_the_start_form_holds_in_an_exam_set_later(transactional_db):
    world = World()
    client_of(world.owner).post(reverse("start"), START | {"timing": "relaxed"})
    exam = world.new_run("exam")
    assert opens_for(world.owner, f"/ws/runs/{exam.pk}/X/")
    assert opens_for(world.instructor, f"/ws/runs/{exam.pk}/X/")
    assert [view(runs.line(exam), seat)["rhythm"] for seat in "XY"] == [RELAXED, USUAL]


def test_a_guests_choice_lasts_until_it_is_changed(db, client):
    trainer = reverse("bell-trainer", args=["india"])
    client.post(reverse("start"), START | {"timing": "relaxed"})
    desk = client.post(reverse("start"), START, follow=True)
    assert Run.objects.count() == 2
    assert "4.0 s of silence" in desk.text
    assert client.get(reverse("drill", args=[DRILL])).context["form"]["timing"].value() == "relaxed"
    rhythm = client.get(trainer).context["script"]["rhythm"]
    assert rhythm == RELAXED
    assert hearing.decode([0, 1, 2, 3], rhythm).is_just("2")

    assert client.post(reverse("bell-timing"), {"timing": "brisk"}).status_code == 400
    back = client.post(reverse("bell-timing"), {"timing": "usual", "next": trainer}, follow=True)
    assert back.context["script"]["rhythm"] == USUAL
