import pytest

from assessments.instructor.review import rescoring, tasks
from assessments.instructor.review.models import Rescoring
from assessments.scoring.assess import default_rubric
from blockworks.models import Run

PRODUCTS = default_rubric()["version"]


@pytest.fixture
def rescore(school, monkeypatch):
    monkeypatch.setattr(tasks, "rescore_soon", tasks.rescore.delay)

    def rescore(**fields):
        fields = {"rubric": "C1", "reason": "Corrected", **fields}
        return school.client(school.instructor).post(f"{school.review}rescore/", fields, follow=True)

    return rescore


def decide(school, action):
    url = f"{school.review}rescore/{Rescoring.objects.first().pk}/"
    return school.client(school.instructor).post(url, {"action": action}, follow=True).text


def test_a_new_rubric_marks_later_runs_and_leaves_earlier_ones_and_an_exams_pass_mark(school):
    earlier = school.work(school.clean.without("7"))
    assert "add up to 100" in school.publish(register=31).text
    assert "already in force" in school.publish().text
    school.publish(minor=40, major=40, pass_mark=50)
    later = school.work(school.clean.without("7"))
    earlier.refresh_from_db()
    assert (later.procedure, later.rubric["version"], earlier.rubric["version"]) == (60, "C1", PRODUCTS)
    assert school.work(school.clean, "exam").rubric["pass_mark"] == 80


def test_rescoring_previews_then_applies_once_and_keeps_amendments_and_the_earlier_result(school, rescore):
    attempt = school.work(school.clean.without("7"))
    school.act(school.instructor, attempt, "waive")
    school.add(attempt, "procedure major")
    school.publish(major=50)
    assert rescore().context["counts"]["failing"] == 1
    attempt.refresh_from_db()
    assert attempt.procedure == 90
    rescoring.work(Rescoring.objects.get().pk)
    assert "new marks are in force" in decide(school, "apply")
    assert "nothing was changed" in decide(school, "apply")
    attempt.refresh_from_db()
    assert (attempt.procedure, attempt.passed, attempt.result["findings"][0]["waived"]) == (50, False, True)
    assert attempt.amendments.last().before["result"]["procedure"] == 90
    assert "No mark or finding differs" in rescore().text
    decide(school, "apply")
    assert attempt.amendments.count() == 3


def test_a_waiver_after_the_preview_is_shown_before_anything_is_applied(school, rescore):
    attempt = school.work(school.clean.without("7"))
    school.publish(minor=40, major=40)
    rescore()
    school.act(school.instructor, attempt, "waive")
    assert "Nothing was applied" in decide(school, "apply")
    decide(school, "apply")
    attempt.refresh_from_db()
    assert (attempt.procedure, attempt.rubric["version"]) == (100, "C1")


def test_rescoring_uses_todays_tables(school, rescore):
    attempt = school.work(school.clean.without("7"))
    run = attempt.seat.run
    for table in run.drill["tables"].values():
        for step in table["steps"]:
            step["text"] = "A misprint"
    Run.objects.update(drill=run.drill)
    rescore(rubric=PRODUCTS)
    proposal = Rescoring.objects.get().proposals.get(attempt=attempt)
    assert proposal.result["tables"] == attempt.result["tables"]


def test_a_choice_of_nothing_is_refused_and_a_discarded_rescoring_changes_nothing(school, rescore):
    attempt = school.work(school.clean.without("7"))
    school.publish(minor=40, major=40)
    assert "No marked attempt" in rescore(until="2001-01-01").text
    rescore(drill="neale-ball/send-train")
    decide(school, "discard")
    assert "nothing was changed" in decide(school, "apply")
    assert not attempt.amendments.exists()
