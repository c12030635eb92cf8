"""The stop after a critical act, and the unmarked run that goes back to before it or before any finding."""

import re

import pytest
from django.test import Client
from django.urls import reverse

from assessments.attempts.marking import mark
from assessments.common import throttle
from assessments.content.drills import catalogue
from assessments.instructor.classroom import fault_injection, run_controls
from assessments.models import Attempt
from blockworks.live import feedback, log, presence, runs, seats
from blockworks.live.limits import RequestRejected
from blockworks.live.robots import provider
from blockworks.models import Instrument, RegisterEntry, Run, Token
from blockworks.railway.acts import Act
from tests.assessments.instructor.exams.candidates import begin, hand_in
from tests.assessments.instructor.exams.conftest import hall  # noqa: F401
from tests.assessments.practice.live_robots.live import do, done_by, forget_everything, pass_time
from tests.blockworks.live.conftest import wait  # noqa: F401
from tests.drills import snapshot
from tests.released.test_carrying_on import work_to_the_end
from trainees.models import User

ASKED = ("key in", "bell 1", "say station", "say ask", "say repeat")


@pytest.fixture
def room(transactional_db, wait, monkeypatch):  # noqa: F811
    monkeypatch.setattr(presence, "_sockets", {})
    return Room(wait)


class Room:
    def __init__(self, pass_seconds):
        self.wait = pass_seconds
        self.clients = {}
        for letter, name in ("X", "Asha"), ("Y", "Bala"):
            client = self.clients[letter] = Client()
            client.user = User.objects.create_user(f"SM{letter}", name=name)
            client.force_login(client.user)

    def seated(self, mode="learn", people="X", drill=None):
        run = runs.create(drill or snapshot("neale-ball/send-train", "stopping"), mode)
        for letter in "XY":
            if letter in people:
                seats.take(run, letter, seats.Visitor(user=self.clients[letter].user))
                presence.arrive(run.pk, letter, run.code + letter)
            else:
                seats.seat_robot(run, letter)
        return run

    def work(self, run, *acts):
        for act in acts:
            do(run, "X", *act.split(" ", 1))
            pass_time(run, self.wait, 8)

    def stopped(self, **terms):
        run = self.seated(**terms)
        self.work(run, *ASKED[: 1 if "Y" in terms.get("people", "") else None])
        do(run, "X", "train", "start")
        assert feedback.stop(run.pk, "X")
        return run

    def post(self, name, run, seat="X", **fields):
        return self.clients[seat].post(reverse(name, args=[run.pk, seat]), fields)

    def retry(self, run, **fields):
        response = self.post("retry", run, **fields)
        assert response.status_code == 302, response.text
        return Run.objects.get(pk=response.url.split("/")[2])

    def debrief(self, run):
        return self.clients["X"].get(reverse("debrief", args=[run.pk, "X"]))


def offers(page):
    found = re.findall(
        r'name="event" value="(\d*)"><input type="hidden" name="time" value="([\d.]*)"', page.text
    )
    return [{"event": event, "time": time} for event, time in found]


def test_the_clock_the_train_and_the_robot_wait_until_the_trainee_carries_on(room):
    run = room.seated()
    room.work(run, "key in")
    do(run, "X", "train", "start")
    do(run, "X", "bell", "1")
    stopped_at = feedback.stop(run.pk, "X").last.time
    pass_time(run, room.wait, 600)
    forget_everything()
    assert (done_by(run, "Y"), next(iter(runs.line(run).trains.values())).phase) == ([], "leaving")
    for verb, what in ("key", "out"), ("skip", ""):
        with pytest.raises(RequestRejected, match="stopped after an unsafe act"):
            do(run, "X", verb, what)

    assert room.post("carry-on", run).status_code == 204
    assert log.latest(run.pk).last.time == stopped_at
    assert feedback.stop(run.pk, "X") is None
    pass_time(run, room.wait, 10)
    assert ("bell", "1") in done_by(run, "Y")


def test_a_stopped_run_can_be_ended_and_is_marked_as_its_transcript_is(room):
    run = room.stopped()
    do(run, "X", "end")
    assert "Not passed" in room.debrief(run).text
    assert Attempt.objects.get().criticals == 1
    transcript = room.clients["X"].get(reverse("transcript", args=[run.pk])).text
    assert "train start" in transcript and "stop" not in transcript.replace("stopping", "")


def test_carrying_on_does_not_undo_an_instructors_pause(room):
    run = room.stopped()
    run_controls.give(run, {"do": "pause"}, "Devi")
    room.post("carry-on", run)
    assert (log.latest(run.pk).paused, log.latest(run.pk).speed) == (True, 0)


def test_a_retry_begins_just_before_the_act_and_its_robot_and_coach_remember(room):
    run = room.stopped()
    run_controls.give(run, {"do": "message", "text": "Oh dear"}, "Devi")
    run_controls.give(run, {"do": "pause"}, "Devi")
    room.wait(3600)
    retry = room.retry(run)
    assert done_by(retry, "X") == done_by(run, "X")[:-2]
    assert done_by(retry, "Y") == done_by(run, "Y")
    state = log.latest(retry.pk)
    assert (state.paused, state.notes, state.last.robots) == (False, (), "Y")
    assert state.last.time < log.latest(run.pk).last.time
    advice = provider().advice(state, "X", str)
    assert advice["critical"] is None
    assert advice["step"] not in ("1", "2", "4", "5", "7")
    assert Instrument.objects.get(run=retry, end="X:Y").key == "in"

    work_to_the_end(retry, room.wait)
    assert done_by(retry, "Y").count(("say", "grant")) == 1
    page = room.debrief(retry)
    assert "Nothing critical happened in this retry" in page.text
    assert reverse("debrief", args=[run.pk, "X"]) in page.text
    assert [train.phase for train in runs.line(retry).trains.values()] == ["arrived"]


def test_the_first_run_keeps_its_finding_and_the_retry_counts_nowhere(room):
    run = room.stopped()
    retry = room.retry(run)
    work_to_the_end(retry, room.wait)
    mark(retry)
    client = room.clients["X"]
    for name, args in ("debrief", [retry.pk, "X"]), ("replay", [retry.pk]), ("run", [retry.pk]):
        assert client.get(reverse(name, args=args)).status_code == 200
    assert [(each.seat.run, each.criticals, each.void) for each in Attempt.objects.all()] == [(run, 1, False)]
    administrator = Client()
    administrator.force_login(User.objects.create_user("A1", name="Devi", role="administrator"))
    for page in client.get(reverse("history")), administrator.get(reverse("results")):
        assert run.code in page.text and retry.code not in page.text
    run.delete()
    assert "first run" not in room.debrief(retry).text
    assert not Attempt.objects.exists()


def test_a_retry_stops_and_is_retried_like_any_other(room):
    run = room.stopped()
    first = room.retry(run)
    presence.arrive(first.pk, "X", "again")
    do(first, "X", "train", "start")
    assert feedback.stop(first.pk, "X")
    second = room.retry(first)
    assert (second.retry_of, done_by(second, "X")) == (run, done_by(run, "X")[:-2])
    page = room.debrief(first)
    assert "Something critical happened" in page.text and "Ordered train" in page.text
    assert room.retry(first, event=page.context["began"].event).retry_from == first.retry_from


def test_the_robot_takes_a_partners_seat_and_the_partners_run_goes_on(room):
    run = room.stopped(people="XY")
    with pytest.raises(RequestRejected):
        do(run, "Y", "key", "in")
    retry = room.retry(run)
    assert [(seat.robot, seat.user) for seat in retry.seats.all()] == [
        (False, room.clients["X"].user),
        (True, None),
    ]
    assert room.clients["Y"].get(reverse("run", args=[retry.pk])).status_code == 404
    presence.leave(run.code + "X")
    do(run, "Y", "key", "in")
    assert log.latest(run.pk).speed == 1


def test_a_partner_who_had_signed_off_stays_so(room):
    run = room.seated("practise", "XY")
    do(run, "Y", "sign-off")
    room.work(run, "key in", "train start", "sign-off")
    retry = room.retry(run, **offers(room.debrief(run))[0])
    assert (log.latest(retry.pk).last.robots, runs.line(retry).stations["Y"].signed_off) == ("Y", True)
    assert not runs.line(retry).over


def test_every_finding_in_a_debrief_offers_a_retry_that_can_be_finished(room):
    run = room.seated("practise")
    room.work(run, "key in", "bell 3", "say ask", "train start")
    do(run, "X", "write", "1", train="11111")
    room.work(run, "sign-off")
    page = room.debrief(run)
    assert len(offers(page)) == len(page.context["findings"]) >= 3
    lengths = set()
    for offer in offers(page):
        retry = room.retry(run, **offer)
        assert (retry.mode, runs.line(retry).stations["X"].signed_off) == ("practise", False)
        assert not offer["event"] or len([e for e in runs.events(retry) if e in runs.events(run)]) <= int(
            offer["event"]
        )
        lengths.add(retry.retry_from)
    assert len(lengths) > 1

    last = room.retry(run)
    assert done_by(last, "X") == done_by(run, "X")[:-1]
    assert RegisterEntry.objects.filter(instrument__run=last, text="11111").count() == 1
    assert Token.objects.filter(section__run=last).count() == Token.objects.filter(section__run=run).count()
    earliest = room.retry(run, **min(offers(page), key=lambda offer: int(offer["event"] or 999)))
    work_to_the_end(earliest, room.wait)
    assert [train.phase for train in runs.line(earliest).trains.values()] == ["arrived"]


def test_a_retry_never_begins_in_the_middle_of_a_code(room):
    run = room.seated("practise")
    room.work(run, "key in")
    for what, stamp in ("down", 1), ("up", 1.1), ("down", 1.4), ("up", 1.5), ("settle", 4):
        runs.act(run, Act("X", "plunger", what, "X:Y", stamp=stamp))
    runs.end(run)
    bell = next(place for place, event in enumerate(runs.events(run)) if event.kind == "bell")
    assert done_by(room.retry(run, event=bell), "X") == [("key", "in")]


def test_an_injected_fault_is_still_there(room):
    run = room.seated(drill=catalogue.build("neale-ball/failure", 1, {"fault": "none"}))
    fault_injection.inject(run, "bwm-4.29-4")
    room.work(run, "key in")
    do(run, "X", "train", "start")
    retry = room.retry(run)
    work_to_the_end(retry, room.wait)
    assert any(event.kind == "form" for event in runs.events(retry))
    assert room.debrief(retry).context["findings"] == []


def test_a_second_press_leads_to_the_same_retry(room):
    run = room.stopped()
    offer = {"event": provider().advice(log.latest(run.pk), "X", str)["critical"]["back_to"]["event"]}
    assert room.retry(run, **offer) == room.retry(run, **offer)


def test_a_run_under_way_cannot_be_copied_to_look_ahead(room):
    practise, learn = room.seated("practise"), room.seated()
    do(practise, "X", "train", "start")
    for run in practise, learn:
        assert room.post("retry", run, event=1).status_code == 409
    assert (Run.objects.count(), Run.objects.exclude(ended=None).count()) == (2, 0)


@pytest.mark.parametrize("fields", [{"event": "-1"}, {"event": "x"}, {"time": "nan"}, {"time": "\0"}])
def test_a_bad_moment_is_refused(room, fields):
    run = room.seated()
    runs.end(run)
    assert room.post("retry", run, **fields).status_code == 400


def test_the_limit_on_new_runs_holds_and_leaves_the_run_as_it_was(room, monkeypatch):
    monkeypatch.setattr(throttle, "NEW_RUNS", throttle.Throttle("new-runs", 1))
    first, second = room.stopped(), room.stopped()
    room.retry(first)
    refused = room.post("retry", second)
    assert (refused.status_code, "1 runs a minute" in refused.text) == (429, True)
    assert log.latest(second.pk).stopped == ["X"]


def test_a_run_in_exam_mode_has_none_of_it(room):
    run = room.seated("exam")
    desk = room.clients["X"].get(reverse("desk", args=[run.pk, "X"])).text
    assert not [word for word in ("feedback", "bell-slip", "retry", "/relax/", "unsafe") if word in desk]
    assert room.post("relax-timing", run).status_code == 404
    room.work(run, "train start", "end")
    page = room.debrief(run)
    assert page.context["findings"] and not offers(page)
    assert room.post("retry", run, event=0).status_code == 404


def test_neither_a_sat_exam_nor_somebody_sitting_one_is_retried(hall):  # noqa: F811
    own = runs.create(snapshot("neale-ball/send-train"), "learn")
    seats.take(own, "X", seats.Visitor(user=hall.one.user))
    runs.end(own)
    begin(hall.one, hall.paper)
    assert hall.one.post(reverse("retry", args=[own.pk, "X"])).status_code == 403
    sat = hand_in(hall.two, hall.paper)
    assert hall.two.post(reverse("retry", args=[sat.pk, "X"])).status_code == 404
    assert not Run.objects.exclude(retry_from=None).exists()


def test_one_press_relaxes_this_run_and_is_kept_as_the_trainees_choice(room):
    run = room.seated("practise")
    assert room.post("relax-timing", run).status_code == 204
    assert [station.relaxed for station in runs.line(run).stations.values()] == [True, False]
    assert User.objects.get(name="Asha").relaxed_bells


@pytest.mark.parametrize("mode", ["learn", "practise"])
def test_a_safe_slip_that_ends_the_drills_story_is_named_and_can_be_gone_back_to(room, mode):
    run = room.seated(mode, drill=snapshot("daido/cancel"))
    retry = reverse("retry", args=[run.pk, "X"])
    assert room.clients["X"].post(retry).status_code == 409
    # The train whose line clear was to be cancelled is sent instead.
    room.work(run, "signal lss off")
    pass_time(run, room.wait, 10)
    advice = provider().advice(log.latest(run.pk), "X", str)
    assert advice["control"] == "go back"
    assert "cannot be finished" in advice["text"] and "last stop signal OFF" in advice["text"]
    assert room.clients["X"].post(retry).status_code == 302
    again = Run.objects.get(retry_of=run)
    assert ("signal", "lss off") not in done_by(again, "X")
    assert provider().advice(log.latest(again.pk), "X", str)["control"] != "go back"
