import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from assessments.content.drills import catalogue
from assessments.models import Attempt
from assessments.scoring.assess import assess
from blockworks.models import Run, Seat
from tests.assessments.instructor.records.sample_class import marked, marks
from tests.runs import OBSTRUCTED, Script
from trainees.models import Class, User


def test_the_grid_shows_the_best_attempt_and_a_pass_beats_a_higher_failure(client, sample):
    one = sample.trainee("1")
    sample.trainee("2")
    sample.attempt(one, score=40, passed=False)
    sample.attempt(one, score=95, passed=False, criticals=1)
    sample.attempt(one, score=85, passed=True)
    page = client.get(sample.url("class-insight")).text
    for words in (
        "85, Passed, best of 3 attempts",
        "1 of 2 passed",
        "Not tried",
        "order: 40, 95, 85",
        "up 45",
    ):
        assert words in page


def test_each_procedure_has_a_column_whatever_its_instrument_or_own_title(client, sample):
    one = sample.trainee("1")
    for id in ("neale-ball/send-train", "neale-tablet/send-train", "neale-ball/cancel", "gone/away"):
        run = sample.attempt(one).seat.run
        Run.objects.filter(pk=run.pk).update(drill=run.drill | {"id": id, "title": "Ours"})
    context = client.get(sample.url("class-insight")).context
    titles = [column.procedure.title for column in context["columns"]]
    assert titles == ["Send a train", catalogue.drill("neale-ball/cancel").title, "Ours"]
    assert [cell.tries for cell in context["grid"][0].cells] == [2, 1, 1]


def test_a_falling_trend_is_drawn_and_said(client, sample):
    one = sample.trainee("1")
    for score in (100, 50):
        sample.attempt(one, score=score)
    page = client.get(sample.url("trainee-insight", one.pk)).text
    assert 'points="0,0 640,100"' in page
    assert "down 50" in page


def test_a_step_missed_in_a_detour_is_counted_against_those_who_worked_the_detour(client, sample):
    one = sample.trainee("1")
    wrong_train = Script([line.replace("X say cancel", "X say cancel train=1") for line in OBSTRUCTED.lines])
    for script in OBSTRUCTED, wrong_train:
        played = script.played()
        sample.attempt(one, result=assess(played.snapshot, played.events)["seats"]["X"])
    sample.attempt(one)
    worst = client.get(sample.url("class-insight")).context["worst"]
    assert [(step.table, step.number, step.faults, step.attempts) for _table, step in worst] == [
        ("neale/cancel-midway", "3", 1, 2)
    ]


def test_missed_steps_are_counted_against_those_who_worked_that_end_and_waivers_are_not(client, sample):
    one = sample.trainee("1")
    for left_out in (["4"], ["4"], ["18c"], []):
        sample.attempt(one, *left_out)
    waived = [finding | {"waived": True} for finding in marks("4")["result"]["findings"]]
    sample.attempt(one, "4", result={"findings": waived})
    context = client.get(sample.url("class-insight")).context
    worst = [(step.number, step.faults, step.attempts, step.kinds) for _table, step in context["worst"]]
    assert worst == [("4", 2, 5, "2 left out"), ("18c", 1, 5, "1 left out")]
    assert {step.attempts for step in context["table"].steps if step.seat == "Y"} == {0}


@pytest.mark.parametrize(
    ("query", "scores"),
    [
        ("", "11, 22, 33"),
        ("runs=unaided", "22, 33"),
        ("runs=set", "33"),
        ("instrument=neale-ball&since=2020-01-01", "11, 22, 33"),
        ("instrument=neale-tablet", None),
        ("until=2020-01-01", None),
    ],
)
def test_the_selection_narrows_the_charts_and_other_classes_never_show(client, sample, query, scores):
    one = sample.trainee("1")
    sample.attempt(one, mode="learn", score=11)
    sample.attempt(one, score=22)
    sample.attempt(one, group=sample.group, score=33)
    sample.attempt(one, group=Class.objects.create(name="Other"), score=44)
    page = client.get(f"{sample.url('class-insight')}?{query}").text
    assert (f'Scores in order: {scores}"' if scores else "No marked run matches") in page


def test_a_bad_date_is_named_and_exports_nothing(client, sample):
    response = client.get(sample.url("results-csv") + "?since=soon")
    assert response.status_code == 400
    assert "Enter a valid date" in response.text


def test_pages_make_as_many_queries_for_600_trainees_as_for_6(client, sample):
    drill = {key: marked("4")[0][key] for key in ("id", "title", "workings")}
    figures = marks("4") | {"result": {"findings": marks("4")["result"]["findings"]}}

    def queries(numbers):
        users = User.objects.bulk_create(User(staff_number=f"T{n}", name="T") for n in numbers)
        sample.group.trainees.add(*users)
        made = Run.objects.bulk_create(Run(drill=drill, code=f"C{n}", ended=timezone.now()) for n in numbers)
        seats = Seat.objects.bulk_create(
            Seat(run=r, letter="X", user=u) for r, u in zip(made, users, strict=True)
        )
        Attempt.objects.bulk_create(Attempt(seat=seat, **figures) for seat in seats)
        counts = []
        for name in ("class-insight", "class-records", "results-csv", "results-xlsx"):
            with CaptureQueriesContext(connection) as seen:
                assert client.get(sample.url(name)).status_code == 200
            counts.append(len(seen))
        return counts

    assert queries(range(6)) == queries(range(6, 600))
    assert "600 of 600" in client.get(sample.url("class-insight")).text
