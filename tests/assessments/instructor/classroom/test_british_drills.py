from django.urls import reverse

from assessments.content.drills import catalogue
from assessments.instructor.classroom import log_followers, pairing
from assessments.instructor.custom_drills.models import OwnDrill
from blockworks.live import log, presence, runs
from blockworks.models import Run
from tests.assessments.instructor.classroom.room import order, signed_in, socket
from tests.assessments.practice.live_robots.live import do, pass_time


def seated(room, drill, **options):
    snapshot = catalogue.build(f"key-token/{drill}", 1, options)
    return pairing.seat(room.group, snapshot, "practise", dict(zip("AB", room.people, strict=False)))


def test_three_boxes_are_assigned_to_three_trainees_and_drawn_as_two_sections(room):
    asked = {"drills": "key-token/through-train", "mode": "learn", "pairs": "random"}
    room.client.post(f"{room.url}assign/", asked)
    assert sorted(run.seats.filter(robot=False).count() for run in Run.objects.all()) == [2, 3]
    assert room.client.get(room.url).text.count("<figure>") == 4


def test_a_tile_shows_a_key_token_once_it_is_out(room, wait):
    run = seated(room, "send-train")
    for letter in "AB":
        presence.arrive(run.pk, letter, socket(run, letter))
    assert "token out" not in room.client.get(room.url).text
    do(run, "B", "plunger", "down")
    pass_time(run, wait, 2)
    do(run, "A", "token", "withdraw")
    assert "token out" in room.client.get(room.url).text


def test_a_british_fault_is_injected_followed_and_named_in_british_words(room):
    run = seated(room, "failure", fault="none")
    offered = room.client.get(f"/pairs/{run.pk}/").text
    assert "TS4 8.2 · The token equipment fails" in offered and "BWM" not in offered
    assert "Fault injected" in order(room, run, do="inject", fault="ts4-8.2")
    with log_followers.caught_up({run.pk: log.latest(run.pk).seq}) as followers:
        tables = [working.data.table for working in followers[run.pk].progress.plan.workings]
    assert "key-token/stop-token-working" in tables
    runs.end(run)
    page = signed_in(room.people[0]).get(reverse("debrief", args=[run.pk, "A"])).text
    assert "The token equipment fails" in page and "signal staff" not in page


def test_an_own_british_drill_has_its_own_boxes_and_headcode(room):
    typed = {"c-name": "Harbour", "train1": "1Z99", "train1-description": "Class 1 express"}
    room.client.post(
        reverse("own-drill-new"), {"base": "key-token/through-train", "title": "Branch", **typed}
    )
    room.client.post(
        reverse("own-drill-try", args=[OwnDrill.objects.get().pk]), {"seat": "C", "mode": "learn"}
    )
    layout = Run.objects.get().drill["layout"]
    assert (layout["stations"][2]["name"], layout["trains"][0]["id"]) == ("Harbour", "1Z99")


def test_a_tile_shows_a_pointer_at_normal_and_not_line_closed(room):
    seated(room, "send-train")
    wall = room.client.get(room.url).text
    assert wall.count(">Normal</text>") == 2 and "Line Closed" not in wall


def test_the_form_of_an_own_british_drill_speaks_of_signal_boxes(room):
    british, indian = (
        room.client.get(reverse("own-drill-new"), {"base": f"{instrument}/send-train"}).text
        for instrument in ("key-token", "daido")
    )
    for words in ("<h2>Signal boxes</h2>", "<legend>Signal box A</legend>", "Signal box name"):
        assert words in british
    assert "<legend>Station X</legend>" in indian and "Station name" not in british
