"""Why an attempt did not pass, as the debrief and `assess` say it, and what a waiver lifts."""

import re
from io import StringIO

from django.core.management import call_command

from assessments.attempts import current_marks
from assessments.attempts.upgrades import read_result
from assessments.models import Attempt
from blockworks.datafiles import as_json
from tests.runs import Script


def debrief(sample, attempt, seat="X"):
    return sample.client(sample.instructor).get(f"/runs/{attempt.seat.run_id}/{seat}/debrief/").text


def assessed(script, tmp_path):
    (file := tmp_path / "run.txt").write_text(script.text)
    call_command("assess", file, stdout=(out := StringIO()))
    return out.getvalue()


def falsely(script):
    """Every time, private number and token in X's register is wrong."""
    figures = re.compile(r"\b(pn|token)=\S+")
    return script._with(
        [
            figures.sub(r"\1=987", line).replace("=10:", "=13:") if line.startswith("X write") else line
            for line in script.lines
        ]
    )


def test_a_missed_vital_step_fails_a_high_score_until_it_is_waived(sample):
    attempt = sample.work(sample.clean.without("7"))
    attempt.result["findings"][0]["vital"] = True
    result = current_marks.in_force(read_result(attempt.result), attempt.marked_by, (), ())
    Attempt.objects.filter(pk=attempt.pk).update(result=as_json(result), **current_marks.marks(result))
    attempt.refresh_from_db()
    assert (attempt.outcome, attempt.score >= 80) == ("Vital step missed", True)
    page = debrief(sample, attempt)
    assert "You missed a vital step (BWM 4.28" in page and "<strong>Vital step</strong>" in page
    sample.act(sample.instructor, attempt, "waive")
    assert attempt.passed and "You missed a vital step" not in debrief(sample, attempt)
    sample.act(sample.instructor, attempt, "restore")
    assert attempt.outcome == "Vital step missed"


def test_waivers_give_a_false_registers_particulars_back(sample, tmp_path):
    attempt = sample.work(falsely(sample.clean))
    original, due = attempt.result, attempt.result["particulars"][1]
    assert attempt.outcome == "Register mostly false"
    assert f"you wrote 0 of {due} truly" in debrief(sample, attempt)
    assert "X: not passed (register mostly false); score" in assessed(falsely(sample.clean), tmp_path)
    places = range(len(original["findings"]))
    for place in places:
        sample.act(sample.instructor, attempt, "waive", place)
    assert (attempt.result["particulars"], attempt.passed) == ([due, due], True)
    for place in places:
        sample.act(sample.instructor, attempt, "restore", place)
    assert attempt.result == original


def test_whoever_ends_the_run_is_unfinished_and_the_partner_is_void(sample, tmp_path):
    script = Script().up_to("15", "X end")
    attempt = sample.work(script)
    percent = round(100 * attempt.result["completed"])
    assert 0 < attempt.score <= percent < 100
    assert f"You had done {percent}% of your part" in debrief(sample, attempt)
    partner = debrief(sample, attempt, "Y")
    assert 'id="verdict">Void<' in partner and "neither a pass nor a failure" in partner
    assert "Not passed" not in partner
    text = assessed(script, tmp_path)
    assert f"not finished); score {attempt.score}," in text and f"{percent}% done" in text
    assert "Y: void" in text


def test_a_seat_that_never_began_is_given_no_figure(sample, tmp_path):
    script = Script().up_to("2", "X end")
    page = debrief(sample, sample.work(script), "Y")
    assert "You had not begun, so there are no marks." in page and "of 100" not in page
    assert re.search(r"^Y: .*; not begun, so no marks$", assessed(script, tmp_path), re.MULTILINE)
