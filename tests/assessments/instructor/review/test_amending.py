from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from assessments.attempts import current_marks
from assessments.instructor.exams.models import Exam, Paper, Sitting
from assessments.instructor.review import rescoring
from assessments.instructor.review.models import Query
from assessments.models import Attempt
from blockworks.models import Run, Seat
from trainees.models import User


def debrief(sample, user, attempt):
    return sample.client(user).get(reverse("debrief", args=[attempt.seat.run_id, "X"])).text


def test_a_query_reaches_the_instructor_and_the_answer_reaches_the_trainee(sample):
    attempt = sample.work(sample.clean.without("7"))
    score, staff = attempt.score, sample.client(sample.instructor)
    sample.act(sample.x, attempt, "query", reason="I <i>did</i> repeat it")
    assert "I &lt;i&gt;did" in staff.get(sample.review).text
    assert "still waiting" in sample.act(sample.x, attempt, "query").text
    sample.act(sample.instructor, attempt, "answer", reason="The replay shows otherwise")
    assert "0 open queries" in staff.get(sample.review).text
    assert "The replay shows otherwise" in debrief(sample, sample.x, attempt)
    assert attempt.score == score


def test_a_waiver_restores_the_marks_and_undoing_it_gives_back_the_original(sample):
    attempt = sample.work(sample.clean.without("7"))
    original = attempt.result
    assert "Give a reason" in sample.act(sample.instructor, attempt, "waive", reason=" ").text
    assert sample.act(sample.x, attempt, "waive").status_code == 404
    assert attempt.procedure < 100
    sample.act(sample.instructor, attempt, "waive", reason="The line was noisy")
    assert (attempt.procedure, attempt.result["findings"][0]["waived"]) == (100, True)
    assert "already waived" in sample.act(sample.instructor, attempt, "waive").text
    page = debrief(sample, sample.x, attempt)
    assert "The line was noisy" in page
    assert "Instructor 01" in page
    earlier = sample.client(sample.x).get(f"/marks/{attempt.seat.run_id}/X/before/1/").text
    assert f"Procedure {original['procedure']}," in earlier
    sample.act(sample.instructor, attempt, "restore")
    assert attempt.result == original


@pytest.mark.parametrize("left_out", ["X write 1 entered", "X write"])
def test_waiving_a_register_finding_restores_its_entries(sample, left_out):
    script = sample.clean._with([line for line in sample.clean.lines if not line.startswith(left_out)])
    attempt = sample.work(script)
    assert attempt.register < 100
    for index in range(len(attempt.result["findings"])):
        sample.act(sample.instructor, attempt, "waive", index)
    assert (attempt.register, attempt.score) == (100, 100)


def test_an_added_critical_fails_the_attempt_until_it_is_waived(sample):
    attempt = sample.work(sample.clean)
    assert "The run lasted from" in sample.add(attempt, "safety critical", at="09:00").text
    assert attempt.passed
    sample.add(attempt, "safety critical", at="10:01:00")
    assert (attempt.passed, attempt.criticals) == (False, 1)
    assert "100% &lt;b&gt;asleep" in debrief(sample, sample.x, attempt)
    assert "added already" in sample.add(attempt, "safety critical", at="10:01:00").text
    sample.act(sample.instructor, attempt, "waive", -1)
    assert (attempt.passed, attempt.criticals) == (True, 0)


def test_a_withheld_exam_has_no_replay_and_takes_no_query(sample):
    attempt, now = sample.work(sample.clean.without("7"), "exam"), timezone.now()
    exam = Exam.objects.create(group=sample.group, title="Final", opens=now, closes=now + timedelta(hours=1))
    paper = Paper.objects.create(exam=exam, key="any", title="Send", setter=sample.instructor)
    Sitting.objects.create(paper=paper, user=sample.x, number=1, run=attempt.seat.run)
    replay, trainee = f"/replay/{attempt.seat.run_id}/", sample.client(sample.x)
    assert [trainee.get(replay + part).status_code for part in ("", "X/", "recording.json")] == [
        302,
        404,
        404,
    ]
    assert sample.act(sample.x, attempt, "query").status_code == 404
    Exam.objects.update(released=now)
    assert trainee.get(f"{replay}recording.json").json()["frames"]


def test_the_pages_make_as_many_queries_for_600_trainees_as_for_6(sample):
    model, staff = sample.work(sample.clean.without("7")), sample.client(sample.instructor)
    sample.act(sample.instructor, model, "waive")
    marks, finding = current_marks.marks(model.result), model.result["findings"][0]

    def count(first, last):
        users = User.objects.bulk_create(User(staff_number=f"N{n}") for n in range(first, last))
        sample.group.trainees.add(*users)
        made = Run.objects.bulk_create(
            Run(code=u.staff_number, drill={"id": "a", "title": "A"}) for u in users
        )
        seats = Seat.objects.bulk_create(
            Seat(run=r, letter="X", user=u) for r, u in zip(made, users, strict=True)
        )
        attempts = Attempt.objects.bulk_create(Attempt(seat=s, result={}, rubric={}, **marks) for s in seats)
        Query.objects.bulk_create(Query(attempt=a, key="k", finding=finding, text="Why?") for a in attempts)
        job = rescoring.create(
            [a.pk for a in attempts], group=sample.group, by=sample.instructor, rubric={}, state="ready"
        )
        job.proposals.update(done=True, change={"before": marks, "after": marks})
        with CaptureQueriesContext(connection) as queries:
            pages = [
                staff.get(sample.review + p).text for p in ("", "rubric/", "rescore/", f"rescore/{job.pk}/")
            ]
        assert f"{last} open queries" in pages[0]
        return len(queries)

    assert count(0, 6) == count(6, 600)
