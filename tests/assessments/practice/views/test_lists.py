import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from assessments.models import Attempt
from assessments.practice.views import lists


@pytest.fixture
def instructor(account):
    return account("TI1", "Devi", "administrator")


def listed(client, path, **query):
    return [run for run, _seats in client.get(path, query).context["rows"]]


@pytest.mark.parametrize("path", ["/history/", "/results/"])
def test_more_runs_take_no_more_queries(instructor, start, end, path):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert 'class="outcome ' in instructor.get(path).text
        return len(captured)

    end(start(instructor))
    few = queries()
    for _ in range(4):
        end(start(instructor, ends="both"))
        start(instructor)
    assert queries() == few


def test_runs_are_paged_newest_first_and_the_filter_is_kept(instructor, start, monkeypatch):
    monkeypatch.setattr(lists, "RUNS_A_PAGE", 2)
    first, second, third = (start(Client(), name="Asha") for _ in range(3))
    assert listed(instructor, "/results/") == listed(instructor, "/results/", page="x") == [third, second]
    assert listed(instructor, "/results/", page=2) == listed(instructor, "/results/", page=99) == [first]
    assert "?who=asha&amp;page=2" in instructor.get("/results/", {"who": "asha"}).text


def test_an_instructor_finds_runs_by_person_code_and_outcome(instructor, account, start, end):
    passed, failed = start(account("SM17", "Asha")), start(Client(), name="Bala")
    under_way = start(Client())
    end(passed), end(failed)
    Attempt.objects.filter(seat__run=passed, seat__letter="X").update(passed=True, void=False)
    Attempt.objects.filter(seat__run=failed).update(criticals=1, void=False)
    for query, expected in [
        ({"who": "sm17"}, [passed]),
        ({"who": "bala"}, [failed]),
        ({"who": under_way.code.lower()}, [under_way]),
        ({"who": "%"}, []),
        ({"show": "passed"}, [passed]),
        ({"show": "failed"}, [failed]),
        ({"show": "critical"}, [failed]),
        ({"show": "under-way"}, [under_way]),
        ({"show": "passed", "who": "bala"}, []),
    ]:
        assert listed(instructor, "/results/", **query) == expected, query


def test_an_unknown_filter_is_named(instructor):
    assert "best is not one of the available choices" in instructor.get("/results/?show=best").text
