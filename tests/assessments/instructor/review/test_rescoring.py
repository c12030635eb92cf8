import pytest

from assessments.instructor.review import rescoring, tasks
from assessments.instructor.review.models import Rescoring
from assessments.scoring.assess import default_rubric
from blockworks.models import Run

PRODUCTS = default_rubric()["version"]


@pytest.fixture
def rescore(sample, monkeypatch):
    monkeypatch.setattr(tasks, "rescore_soon", tasks.rescore.delay)

    def rescore(**fields):
        fields = {"rubric": "C1", "reason": "Corrected", **fields}
        return sample.client(sample.instructor).post(f"{sample.review}rescore/", fields, follow=True)

    return rescore


def decide(sample, action):
    url = f"{sample.review}rescore/{Rescoring.objects.first().pk}/"
    return sample.client(sample.instructor).post(url, {"action": action}, follow=True).text


def test_a_new_rubric_marks_later_runs_and_leaves_earlier_ones_and_an_exams_pass_mark(sample):
    earlier = sample.work(sample.clean.without("7"))
    assert "add up to 100" in sample.publish(register=31).text
    assert "already in force" in sample.publish().text
    sample.publish(minor=40, major=40, pass_mark=50)
    later = sample.work(sample.clean.without("7"))
    earlier.refresh_from_db()
    assert (later.procedure, later.rubric["version"], earlier.rubric["version"]) == (60, "C1", PRODUCTS)
    assert sample.work(sample.clean, "exam").rubric["pass_mark"] == 80


def test_rescoring_previews_then_applies_once_and_keeps_amendments_and_the_earlier_result(sample, rescore):
    attempt = sample.work(sample.clean.without("7"))
    sample.act(sample.instructor, attempt, "waive")
    sample.add(attempt, "procedure major")
    sample.publish(major=50)
    assert rescore().context["counts"]["failing"] == 1
    attempt.refresh_from_db()
    assert attempt.procedure == 90
    rescoring.work(Rescoring.objects.get().pk)
    assert "new marks are in force" in decide(sample, "apply")
    assert "nothing was changed" in decide(sample, "apply")
    attempt.refresh_from_db()
    assert (attempt.procedure, attempt.passed, attempt.result["findings"][0]["waived"]) == (50, False, True)
    assert attempt.amendments.last().before["result"]["procedure"] == 90
    assert "No mark or finding differs" in rescore().text
    decide(sample, "apply")
    assert attempt.amendments.count() == 3


def test_a_waiver_after_the_preview_is_shown_before_anything_is_applied(sample, rescore):
    attempt = sample.work(sample.clean.without("7"))
    sample.publish(minor=40, major=40)
    rescore()
    sample.act(sample.instructor, attempt, "waive")
    assert "Nothing was applied" in decide(sample, "apply")
    decide(sample, "apply")
    attempt.refresh_from_db()
    assert (attempt.procedure, attempt.rubric["version"]) == (100, "C1")


def test_rescoring_uses_todays_tables(sample, rescore):
    attempt = sample.work(sample.clean.without("7"))
    run = attempt.seat.run
    for table in run.drill["tables"].values():
        for step in table["steps"]:
            step["text"] = "A misprint"
    Run.objects.update(drill=run.drill)
    rescore(rubric=PRODUCTS)
    proposal = Rescoring.objects.get().proposals.get(attempt=attempt)
    assert proposal.result["tables"] == attempt.result["tables"]


def test_a_choice_of_nothing_is_refused_and_a_discarded_rescoring_changes_nothing(sample, rescore):
    attempt = sample.work(sample.clean.without("7"))
    sample.publish(minor=40, major=40)
    assert "No marked attempt" in rescore(until="2001-01-01").text
    rescore(drill="neale-ball/send-train")
    decide(sample, "discard")
    assert "nothing was changed" in decide(sample, "apply")
    assert not attempt.amendments.exists()
