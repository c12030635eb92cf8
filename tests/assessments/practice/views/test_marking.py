from uuid import uuid4

from assessments import tasks
from assessments.attempts import marking
from assessments.models import Attempt
from assessments.scoring.assess import assess
from blockworks.live import runs


def test_ending_a_run_stores_each_seats_result_with_the_rubric(client, start, end):
    end(run := start(client, ends="both"))
    expected = assess(run.drill, runs.events(run))
    attempts = Attempt.objects.filter(seat__run=run)
    assert {attempt.seat.letter: attempt.result for attempt in attempts} == expected["seats"]
    assert [attempt.rubric for attempt in attempts] == [expected["rubric"]] * 2


def test_the_task_run_again_leaves_the_marks_alone(client, start, end):
    end(run := start(client))
    Attempt.objects.update(score=55)
    tasks.mark_run.delay(str(run.pk))
    assert [attempt.score for attempt in Attempt.objects.all()] == [55, 55]


def test_two_markers_at_once_store_one_attempt_a_seat(client, start, monkeypatch):
    runs.end(run := start(client))

    def overtaken(*args):
        monkeypatch.setattr(marking, "assess", assess)
        marking.mark(run)
        return assess(*args)

    monkeypatch.setattr(marking, "assess", overtaken)
    marking.mark(run)
    assert Attempt.objects.count() == 2


def test_a_run_under_way_or_gone_is_not_marked(client, start):
    tasks.mark_run.delay(str(start(client).pk))
    tasks.mark_run.delay(str(uuid4()))
    assert not Attempt.objects.exists()


def test_the_debrief_marks_a_run_whose_task_was_lost(client, start, end, monkeypatch, caplog):
    def broker_down(run_id):
        raise ConnectionError

    monkeypatch.setattr(tasks.mark_run, "delay", broker_down)
    end(run := start(client))
    assert run.ended and not Attempt.objects.exists() and "was not marked" in caplog.text
    assert "Open the debrief" in client.get("/history/").text
    assert "You had not begun" in client.get(f"/runs/{run.pk}/X/debrief/").text
    assert Attempt.objects.count() == 2
