"""What is false costs marks though it was not due, and what is true costs none however it is put."""

import re

import pytest

from assessments.attempts import current_marks
from assessments.attempts.upgrades import read_result
from assessments.scoring import customs, values
from assessments.scoring.assess import standard_rubric
from assessments.scoring.deeds import Stopwatch
from assessments.scoring.evidence import Evidence
from assessments.transcripts.play import report
from blockworks.railway import setup
from tests.assessments.scoring.test_register import BRITISH, FULL, changed, faults, tally
from tests.drills import DISTINCT_FORMS, model

PHANTOM = "X write 2 train=99999 asked=10:03 given=10:03 pn=12 entered=10:04 out=10:05 initials=SM"


def with_lines(*lines):
    return FULL.after("29b", *lines).text


def test_a_line_for_a_train_that_never_ran_is_one_finding_and_all_of_it_is_false():
    assert [(each["severity"], each["particulars"]) for each in faults(with_lines(PHANTOM))] == [("major", 5)]
    assert tally(with_lines(PHANTOM)) == ([12, 19], [6, 11])
    assert faults(with_lines(PHANTOM), "Y") == []


def test_a_waiver_gives_back_what_a_false_line_cost():
    scored = read_result(report(with_lines(PHANTOM))["seats"]["X"])
    waived = current_marks.in_force(scored, standard_rubric(), current_marks.keys(scored.findings), [])
    assert (scored.register, waived.register, waived.particulars) == (63, 100, (11, 11))


@pytest.mark.parametrize(
    "note",
    ["obstruction-removed", "obstruction-danger", "refused", "suspended", "resumed", "testing", "emergency"],
)
def test_a_note_of_what_never_happened_is_false(note):
    assert tally(with_lines(f"X write 2 note={note} time=10:06 initials=SM")) == ([12, 15], [6, 7])


@pytest.mark.parametrize(
    "lines",
    [
        [PHANTOM, "X strike 2 column=train"],
        ["X write 2 note=obstruction-removed time=10:03", "X strike 2 column=note"],
        ['X write 2 note=other time=10:03 detail="Cattle near the line"'],
        ["X write 2 note=line", "X write 3 note=handed-over time=10:07 initials=SM"],
        ["X write 2 date=2-3-2026"],
        ['X write 2 train="56439 Up" asked=10:01 given=Refused pn=Nil entered=- out=-'],
    ],
)
def test_what_is_struck_or_cannot_be_disproved_costs_nothing(lines):
    assert tally(with_lines(*lines)) == ([12, 12], [6, 6])


def test_a_refusal_in_words_is_noted_but_not_for_another_time_nor_as_line_clear():
    refused = FULL.up_to("5", "Y say refuse", "X write 1 train=56439 asked=10:01")
    noted = refused.text + '\nX write 2 note=refused detail="Section not clear" initials=SM time='
    assert faults(noted + "10:01") == []
    assert len(faults(noted + "10:31")) == 1
    assert len(faults(noted + "10:01\nX write 1 given=10:01 pn=12")) == 2


def test_a_cancelled_train_did_not_enter_the_section():
    text = model("neale-ball/cancel").text
    (fault,) = faults(text + "\nX write 1 entered=10:01")
    assert (fault["severity"], fault["particulars"]) == ("minor", 1)


def test_a_due_note_under_the_wrong_heading_is_one_mistake():
    text = changed(model("neale-ball/lss-key").text, ("note=key-testing", "note=testing"))
    assert [each["kind"] for each in faults(text)] == ["missed"]


@pytest.mark.parametrize("form", DISTINCT_FORMS, ids=" ".join)
def test_the_log_bears_out_all_that_a_model_run_writes(form):
    playing, watch = model(*form).playing, Stopwatch()
    line, deeds = setup.start(playing.snapshot["layout"]), list(filter(None, map(watch.deed, playing.events)))
    shown = {id: Evidence(line, section, deeds) for id, section in line.sections.items()}
    doubted = []
    for deed in (each for each in deeds if each.verb == "write"):
        cells, evidence = deed.event.data["args"], shown[line.ends[deed.end].section]
        allowed = [evidence.allows_cell(column, typed, "") for column, typed in cells.items()]
        allowed += [evidence.allows_note(cells.get("note", ""), cells.get("time", ""))]
        doubted += [cells] * (not all(allowed) or not evidence.knows_train(cells.get("train", "")))
    assert doubted == []


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("Line clear not cancelled", False),
        ("Train ran normally", False),
        ("56439 wasn't cancelled. Balance 18", False),
        ("No cancellation", False),
        ("लाइन क्लियर रद्द नहीं किया गया", False),
        ("Cancelled", True),
        ("Train not ready", True),
        ("Train not going, cancelled", True),
        ("Train not cancelled, only delayed", True),
        ("Loco not running normally", True),
        ("Train not running normally", True),
        ("Cancelled. Train ran normally later", True),
        ("गाड़ी तैयार नहीं, रद्द", True),
    ],
)
def test_only_a_bare_denial_is_no_reason(typed, right):
    assert values.reason("Cancelled", customs.denials("Cancelled", True)).accepts(typed) == right


@pytest.mark.parametrize("is_detour", [False, True])
def test_no_obstruction_is_true_only_of_what_may_be_a_false_alarm(is_detour):
    value = values.words("Line obstructed", customs.denials("Line obstructed", is_detour))
    assert value.accepts("No obstruction") == is_detour


def test_a_cancelled_train_did_not_run_normally():
    text = changed(model("key-token/cancel").text, ("remarks=Cancelled", 'remarks="Train ran normally"'))
    assert ["opposite" in each["text"] for each in faults(text, "A")] == [True]


@pytest.mark.parametrize(("count", "wrong"), [(r"\1", 0), (r"\g<1>0", 2), ("some", 2)])
def test_a_bare_count_tells_how_many_tokens_were_moved(count, wrong):
    text = model("key-token/transfer-tokens", "between-boxes").text
    assert len(faults(changed(text, (r'"Number of tokens (\d+)"', count)), "A")) == wrong


@pytest.mark.parametrize(
    ("looks", "wrong"),
    [
        ("round red", 0),
        ("Red", 0),
        ("A (round, red)", 0),
        ("square blue", 1),
        ("round blue", 1),
        ("A green", 1),
    ],
)
def test_a_key_token_is_known_by_its_shape_and_colour(looks, wrong):
    assert len(faults(changed(model(BRITISH).text, (r'(token="\d+) A', rf"\1 {looks}")), "A")) == wrong


def test_an_article_is_no_type_and_a_ball_token_has_no_colour():
    assert values.token([(30, "B")], customs.looks("key-token")).accepts("30, a square blue key")
    assert not values.token([(30, "A")], customs.looks("neale-ball")).accepts("30 round red")


def test_in_britain_the_minute_on_the_clock_is_right_too():
    text = model(BRITISH).text
    assert re.search("asked=10:01", text)
    assert faults(changed(text, ("asked=10:01", "asked=10:00")), "A") == []
    (fault,) = faults(changed(text, ("asked=10:01", "asked=09:59")), "A")
    assert "That gives 10:00 or 10:01." in fault["text"]
