"""Unfinished, void and unbegun attempts, wherever marks are ranked, averaged or exported."""

import io

import openpyxl
import pytest
from django.urls import reverse

from assessments.models.marks import Marks
from tests.assessments.instructor.records.test_files import pages

UNFINISHED = {"passed": False, "finished": False, "cause": "unfinished"}
VOID = UNFINISHED | {"void": True}
UNBEGUN = UNFINISHED | {"began": False, "score": 0}


def test_a_pass_then_a_finished_attempt_then_an_unfinished_one_rank_whatever_their_scores():
    whole = {"procedure": 100, "register": 100, "criticals": 0, "finished": True, "passed": False}
    best_first = [
        whole | {"passed": True, "score": 80},
        whole | {"criticals": 1, "score": 95},
        whole | {"score": 10},
        whole | UNFINISHED | {"score": 100},
        whole | UNFINISHED | {"score": 0},
        whole | UNBEGUN,
        whole | VOID | {"score": 90},
    ]
    ranks = [Marks.of(each).rank for each in best_first]
    assert ranks == sorted(set(ranks), reverse=True)


def test_the_grid_the_trend_and_the_tally_leave_out_what_does_not_count(client, sample):
    trainee = sample.trainee("T1")
    for marks in ({"passed": False, "score": 60}, VOID | {"score": 5}, UNBEGUN, UNFINISHED | {"score": 70}):
        sample.attempt(trainee, **marks)
    [row] = client.get(sample.url("class-insight")).context["grid"]
    assert (row.cells[0].best.score, row.cells[0].tries) == (60, 3)
    assert (row.trend.scores, row.trend.change) == ("60, 70", 10)
    assert "0 of 3" in client.get(sample.url("class-records")).text


@pytest.mark.parametrize(("marks", "outcome"), [(VOID | {"score": 37}, "Void"), (UNBEGUN, "Not begun")])
def test_an_attempt_that_does_not_count_is_named_and_has_no_figures(client, sample, marks, outcome):
    trainee = sample.trainee("T1")
    sample.attempt(trainee, group=sample.group, **marks)
    book = openpyxl.load_workbook(io.BytesIO(client.get(sample.url("results-xlsx")).content))
    row = dict(zip(*book["Attempts"].values, strict=True))
    assert [row[name] for name in ("Procedure", "Register", "Score", "Outcome")] == [
        None,
        None,
        None,
        outcome,
    ]
    assert list(book["Best by procedure"].values)[1][2:] == (None, outcome)
    assert f"– – – {outcome}" in pages(client.get(sample.url("trainee-record", trainee.pk)))[0]
    for url in (sample.url("class-insight"), sample.url("trainee-insight", trainee.pk), reverse("results")):
        page = client.get(url).text
        assert f">{outcome}<" in page and "None" not in page and ">37<" not in page, url


def test_a_void_attempt_is_no_failure_in_the_results_or_the_course(client, sample):
    trainee = sample.trainee("T1")
    code = sample.attempt(trainee, **VOID).seat.run.code
    assert code not in client.get(reverse("results"), {"show": "failed"}).text
    assert code in client.get(reverse("results"), {"show": "void"}).text
    client.force_login(trainee)
    course = client.get(reverse("course")).text
    assert "not yet passed" not in course and "through no fault of yours" in course


@pytest.mark.parametrize(
    ("cause", "outcome"),
    [
        ("vital", "Vital step missed"),
        ("register", "Register mostly false"),
        ("pass-mark", "Below the pass mark"),
    ],
)
def test_a_list_says_why_a_finished_attempt_failed(client, sample, cause, outcome):
    sample.attempt(sample.trainee("T1"), passed=False, score=75, cause=cause)
    assert f"<b>75</b> <span>{outcome}</span>" in client.get(reverse("results")).text
