from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from assessments.attempts import standing
from assessments.instructor.exams.models import Exam, Paper, Sitting
from assessments.instructor.review import rescoring
from assessments.instructor.review.models import Query
from assessments.models import Attempt
from blockworks.models import Run, Seat
from trainees.models import User


def debrief(school, user, attempt):
    return school.client(user).get(reverse("debrief", args=[attempt.seat.run_id, "X"])).text


def test_a_query_reaches_the_instructor_and_the_answer_reaches_the_trainee(school):
    attempt = school.work(school.clean.without("7"))
    score, staff = attempt.score, school.client(school.instructor)
    school.act(school.x, attempt, "query", reason="I <i>did</i> repeat it")
    assert "I &lt;i&gt;did" in staff.get(school.review).text
    assert "still waiting" in school.act(school.x, attempt, "query").text
    school.act(school.instructor, attempt, "answer", reason="The replay shows otherwise")
    assert "0 open queries" in staff.get(school.review).text
    assert "The replay shows otherwise" in debrief(school, school.x, attempt)
    assert attempt.score == score


def test_a_waiver_restores_the_marks_and_undoing_it_gives_back_the_original(school):
    attempt = school.work(school.clean.without("7"))
    original = attempt.result
    assert "Give a reason" in school.act(school.instructor, attempt, "waive", reason=" ").text
    assert school.act(school.x, attempt, "waive").status_code == 404
    assert attempt.procedure < 100
    school.act(school.instructor, attempt, "waive", reason="The line was noisy")
    assert (attempt.procedure, attempt.result["findings"][0]["waived"]) == (100, True)
    assert "already waived" in school.act(school.instructor, attempt, "waive").text
    page = debrief(school, school.x, attempt)
    assert "The line was noisy" in page
    assert "Instructor 01" in page
    earlier = school.client(school.x).get(f"/marks/{attempt.seat.run_id}/X/before/1/").text
    assert f"Procedure {original['procedure']}," in earlier
    school.act(school.instructor, attempt, "restore")
    assert attempt.result == original


@pytest.mark.parametrize("left_out", ["X write 1 entered", "X write"])
def test_waiving_a_register_finding_restores_its_entries(school, left_out):
    script = school.clean._with([line for line in school.clean.lines if not line.startswith(left_out)])
    attempt = school.work(script)
    assert attempt.register < 100
    for index in range(len(attempt.result["findings"])):
        school.act(school.instructor, attempt, "waive", index)
    assert (attempt.register, attempt.score) == (100, 100)


def test_an_added_critical_fails_the_attempt_until_it_is_waived(school):
    attempt = school.work(school.clean)
    assert "The run lasted from" in school.add(attempt, "safety critical", at="09:00").text
    assert attempt.passed
    school.add(attempt, "safety critical", at="10:01:00")
    assert (attempt.passed, attempt.criticals) == (False, 1)
    assert "100% &lt;b&gt;asleep" in debrief(school, school.x, attempt)
    assert "added already" in school.add(attempt, "safety critical", at="10:01:00").text
    school.act(school.instructor, attempt, "waive", -1)
    assert (attempt.passed, attempt.criticals) == (True, 0)


def test_a_withheld_exam_has_no_replay_and_takes_no_query(school):
    attempt, now = school.work(school.clean.without("7"), "exam"), timezone.now()
    exam = Exam.objects.create(group=school.group, title="Final", opens=now, closes=now + timedelta(hours=1))
    paper = Paper.objects.create(exam=exam, key="any", title="Send", setter=school.instructor)
    Sitting.objects.create(paper=paper, user=school.x, number=1, run=attempt.seat.run)
    replay, trainee = f"/replay/{attempt.seat.run_id}/", school.client(school.x)
    assert [trainee.get(replay + part).status_code for part in ("", "X/", "recording.json")] == [
        302,
        404,
        404,
    ]
    assert school.act(school.x, attempt, "query").status_code == 404
    Exam.objects.update(released=now)
    assert trainee.get(f"{replay}recording.json").json()["frames"]


def test_the_pages_make_as_many_queries_for_600_trainees_as_for_6(school):
    model, staff = school.work(school.clean.without("7")), school.client(school.instructor)
    school.act(school.instructor, model, "waive")
    marks, finding = standing.marks(model.result), model.result["findings"][0]

    def count(first, last):
        users = User.objects.bulk_create(User(staff_number=f"N{n}") for n in range(first, last))
        school.group.trainees.add(*users)
        made = Run.objects.bulk_create(
            Run(code=u.staff_number, drill={"id": "a", "title": "A"}) for u in users
        )
        seats = Seat.objects.bulk_create(
            Seat(run=r, letter="X", user=u) for r, u in zip(made, users, strict=True)
        )
        attempts = Attempt.objects.bulk_create(Attempt(seat=s, result={}, rubric={}, **marks) for s in seats)
        Query.objects.bulk_create(Query(attempt=a, key="k", finding=finding, text="Why?") for a in attempts)
        job = rescoring.create(
            [a.pk for a in attempts], group=school.group, by=school.instructor, rubric={}, state="ready"
        )
        job.proposals.update(done=True, change={"before": marks, "after": marks})
        with CaptureQueriesContext(connection) as queries:
            pages = [
                staff.get(school.review + p).text for p in ("", "rubric/", "rescore/", f"rescore/{job.pk}/")
            ]
        assert f"{last} open queries" in pages[0]
        return len(queries)

    assert count(0, 6) == count(6, 600)
