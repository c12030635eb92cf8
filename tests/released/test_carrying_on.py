"""Released runs are worked to their end, amended and marked again by today's code."""

import time

from django.urls import reverse

from assessments.attempts import current_marks
from assessments.attempts.marking import mark
from assessments.content.upgrades import upgraded
from assessments.instructor.review import amending, tasks
from assessments.instructor.review.models import Rescoring
from assessments.models import Attempt
from assessments.robot.robot import Robot
from assessments.scoring.version import VERSION
from blockworks.live import clock, log, presence, runs
from blockworks.live.robots import provider
from blockworks.models import Deadline
from blockworks.railway.acts import Act, checked
from blockworks.railway.view import view
from tests.released.format_1 import MARKS, UNDER_WAY, attempt_of, marks_now, run_of
from trainees.models import Class

MOST_ACTS = 1000


def work_to_the_end(run, wait):
    """Each person comes back to the desk and works by the book, beside the run's own robot and clock."""
    people = {seat: Robot(upgraded(run.drill), seat, False) for seat in log.latest(run.pk).people}
    for seat in people:
        presence.arrive(run.pk, seat, run.code + seat)
        assert provider().advice(log.latest(run.pk), seat, str)
    told = 0
    for _act in range(MOST_ACTS):
        state, events = log.latest(run.pk), runs.events(run)
        for robot in people.values():
            robot.hear(events[told:])
        told = len(events)
        intents = filter(None, (robot.intent(view(state.line, seat)) for seat, robot in people.items()))
        intent = min(intents, key=lambda each: (each.at, each.act.verb != "release"), default=None)
        due = Deadline.objects.get(run=run).due
        if intent and (due is None or state.wall_at(intent.at) < due):
            wait(max(0, state.wall_at(intent.at) - time.time()) + 0.01)
            runs.act(run, checked(intent.act, state.line))
        elif due is not None:
            wait(max(0, due - time.time()) + 0.001)
            clock.fire(run.pk, due)
        else:
            break
    for seat in people:
        runs.act(run, checked(Act(seat, "sign-off"), runs.line(run)))
    runs.end(run)


def test_every_run_left_under_way_is_resumed_and_passed(instructor, wait, endings):
    for name in UNDER_WAY:
        run = run_of(name)
        work_to_the_end(run, wait)
        mark(run)
        marks = Attempt.objects.filter(seat__run=run).values_list("passed", "score", "scorer")
        assert set(marks) == {(True, 100, VERSION)}, name
        assert run_of(name).drill["format"] == 1


def test_amending_an_old_result_keeps_the_first_scorers_arithmetic(instructor):
    for name, seat, score in (("one beat", "X", 90), ("ended by the instructor", "Y", 93)):
        blank = dict.fromkeys(("step", "table", "event", "due", "why", "time", "happened"))
        seen = blank | {
            "area": "procedure",
            "kind": "added",
            "severity": "major",
            "rule": "",
            "text": "Asleep",
        }
        amending.add(attempt_of(name, seat).pk, seen, instructor, "Seen")
        attempt = attempt_of(name, seat)
        assert (attempt.score, attempt.scorer, attempt.void) == (score, 1, False)
        amending.set_waived(
            attempt.pk, current_marks.keys(attempt.result["findings"])[0], True, instructor, "Not so"
        )
        assert attempt_of(name, seat).score == 100
    waived = attempt_of("waiver")
    amending.set_waived(
        waived.pk, current_marks.keys(waived.result["findings"])[0], False, instructor, "It was clear"
    )
    assert attempt_of("waiver").marks == attempt_of("waiver", "Y").marks


def test_old_marks_stand_until_an_instructor_applies_the_newer_scorer(instructor, client, monkeypatch):
    monkeypatch.setattr(tasks, "rescore_soon", tasks.rescore.delay)
    url, count = reverse("class-rescore", args=[Class.objects.get().pk]), Attempt.objects.count()
    page = client.get(url)
    assert f"An older one marked {count} attempts" in page.text
    asked = {"rubric": next(iter(page.context["form"].rubrics)), "reason": "New scorer", "outdated": "on"}
    preview = client.post(url, asked, follow=True)
    assert (preview.context["counts"]["marked"], preview.context["counts"]["unmarked"]) == (count, 0)
    assert marks_now() == MARKS

    client.post(f"{url}{Rescoring.objects.get().pk}/", {"action": "apply"})
    assert set(Attempt.objects.values_list("scorer", flat=True)) == {VERSION}
    assert "newer scorer" not in client.get(url).text
    assert "No marked attempt matches" in client.post(url, asked).text
    now = marks_now()
    for name, seats in MARKS.items():
        if name != "waiver" and all(marks["finished"] for marks in seats.values()):
            assert now[name] == seats, name
    assert [each.get("waived", False) for each in attempt_of("waiver").result["findings"]] == [True, False]
    assert attempt_of("one beat").score < 20
    assert attempt_of("daido ended early", "Y").void and not attempt_of("daido ended early").void
    debrief = client.get(reverse("debrief", args=[run_of("one beat").pk, "X"])).text
    assert f"From scorer 1 to scorer {VERSION}." in debrief
    assert "<b>100</b>" in client.get(reverse("review-earlier", args=[run_of("one beat").pk, "X", 1])).text
