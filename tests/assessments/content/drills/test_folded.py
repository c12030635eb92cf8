"""Every Indian desk has what a suspension needs."""

import pytest

from assessments.content.drills import catalogue
from blockworks.railway import fields
from tests.drills import DISTINCT_FORMS, snapshot
from tests.runs import Script

TABLES = ("suspension", "send-suspended", "receive-suspended", "resumption")
SUSPENDED = "X say failed cause=bells\nX tell advise-technician\nX tell advise-controller\nX form failure"


def test_each_phrase_form_and_duty_of_the_detour_is_on_every_indian_desk_and_no_british_one():
    for form in DISTINCT_FORMS:
        built = snapshot(*form)
        book = built["layout"]["book"]
        if catalogue.drill(form[0]).instrument.book == "britain":
            assert "folded" not in book
            continue
        offered = {"say": book["phrases"], "tell": book["phrases"], "form": book["forms"]}
        offered["paper"] = [act.removeprefix("paper ") for act in book["duties"]]
        for step in (step for key in TABLES for step in built["conduct"]["tables"][key]["steps"]):
            verb, _, what = step.get("do", "").partition(" ")
            assert verb not in offered or what in offered[verb], (form, step["do"])


def test_a_failure_drill_folds_nothing_and_a_drills_own_duty_keeps_its_words():
    assert "folded" not in snapshot("daido/failure")["layout"]["book"]
    book = snapshot("daido/shunt")["layout"]["book"]
    assert book["duties"]["paper give"] == "Hand the form to the loco pilot"
    assert book["folded"]["duties"] == [] and "t806" not in book["folded"]["forms"]


@pytest.mark.parametrize(
    ("typed", "right"), [("Nil", True), ("NIL.", True), ("none", True), ("कोई नहीं", True), ("56001", False)]
)
def test_with_no_earlier_train_the_last_trains_are_nil(typed, right):
    blanks = " ".join(f'{name}="{typed}"' for name in ("past-train1", "past-pn1"))
    script = Script(f"{SUSPENDED}\nX say identify {blanks}")
    assert ("X wrong 9a" not in script.findings()) == right


def test_the_coachs_figures_are_nil_and_the_cause_that_was_declared():
    played = Script(SUSPENDED).played()
    line = played.line
    advice = line.book.phrases["advise-technician"]
    assert fields.meant(line, line.ends["Y:X"], advice, played.time) == {"cause": "bells"}
    figures = fields.meant(line, line.ends["X:Y"], line.book.forms["ta1425"], played.time)
    assert (figures["last"], figures["cleared"]) == ("Nil", "Nil")


def test_with_nothing_failed_no_cause_or_time_of_failure_is_marked_false():
    acts = "X say identify\nY say identify\nX say suspend cause=needle failed=09:00"
    assert "X wrong 10a" not in Script(f"{SUSPENDED}\n{acts}").findings()
