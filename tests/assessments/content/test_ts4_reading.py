"""Points on which the British tables must agree with module TS4."""

import pytest

from assessments.content.procedures import table
from assessments.scoring.progress import Progress
from assessments.transcripts.play import report
from tests.blockworks.instruments.test_key_token import script
from tests.drills import model, snapshot


def wording(drill, variant, phrase):
    return snapshot(f"key-token/{drill}", variant)["layout"]["book"]["phrases"][phrase]["wording"]


def acts(drill, variant=""):
    return [line.split("#")[0].strip() for line in model(f"key-token/{drill}", variant).lines]


def test_the_signal_stays_clear_while_a_description_is_corrected():
    run = script("wrong-description").after("1c", "A signal section on", "A signal section off")
    assert "A extra n2" in run.findings()


def test_what_is_forbidden_during_a_correction_ends_when_the_train_leaves():
    steps = {step["step"]: step for step in table("key-token/wrong-description")["steps"]}
    assert {steps[steps[id]["until"]]["when"] for id in ("n1", "n2")} == {"movement section"}


def test_a_driver_sent_to_a_train_inside_the_clearing_point_is_told_to_stop_at_the_home_signal():
    run = script("assist", "clearing-point")
    assert "A missed 5" in run.instead("5", "A:B tell occupied").findings()
    assert "Stop at that home signal" in wording("assist", "clearing-point", "stop-at-home")


def test_the_entry_of_that_train_need_not_be_reported_by_telephone():
    run = script("assist", "clearing-point")
    run.lines = [line for line in run.lines if "say gone-in" not in line]
    assert run.findings() == []


def test_both_boxes_record_the_passing_of_the_token_for_a_portion_left_behind():
    entries = table("key-token/assist-from-rear")["register"]
    assert {(entry.get("seat"), entry["due"]) for entry in entries} == {(None, "4c"), ("B", "3w"), ("A", "7")}


def test_the_other_box_hears_that_both_trains_have_come_back():
    assert wording("assist", "drawn-back", "came-back").startswith("Both trains")


def test_only_a_driver_working_to_an_obstruction_is_told_of_it_and_given_a_limit():
    blocked = wording("to-obstruction", "one-train", "one-train")
    assert "blocked" in blocked
    assert "%(place)s" in blocked
    assert "%(place)s" not in wording("equipment-failure", "one-train", "one-train")


def test_transferred_tokens_are_counted_before_they_go_into_the_instrument():
    ids = [step["step"] for step in table("key-token/transfer-tokens")["steps"]]
    assert ids.index("brought") < ids.index("c") < ids.index("placed") < ids.index("4")
    assert "A missed c" in script("transfer-tokens").instead("c", "wait 30").findings()


def test_a_box_calls_attention_before_it_opens():
    bells = [act.split()[-1] for act in acts("open-close") if " bell " in act]
    assert bells[:4] == ["1", "1", "5-5-5", "5-5-5"]


@pytest.mark.parametrize(
    ("drill", "variant", "act", "rules"),
    [
        ("shunt", "on-the-token", "bell 1", ["3.7.1"]),
        ("no-tail-lamp", "lamp-out", "bell 9", ["6.3"]),
        ("no-tail-lamp", "gone-on", "bell 2-1", ["6.2", "6.1.3"]),
        ("assist", "drawn-back", "bell 3-5", ["7.4"]),
        ("assist", "another-fetches", "bell 3-5", ["7.4"]),
        ("without-authority", "vehicles", "bell 3-5", ["7.4"]),
        ("assist", "pushed-on", "token insert", ["7.5"]),
        ("assist", "clearing-point", "token withdraw", ["7.7"]),
        ("assist", "from-the-rear", "token withdraw", ["7.8.3"]),
    ],
)
def test_a_step_cites_the_regulation_for_its_own_case(drill, variant, act, rules):
    steps = Progress(snapshot(f"key-token/{drill}", variant)).plan.steps
    cited = list(dict.fromkeys(step.rule.removeprefix("TS4 ") for step in steps if step.act == act))
    assert [rule for rule in cited if not rule.startswith(("3.1", "3.2"))] == rules


def test_train_out_of_section_from_the_box_ahead_proves_the_train_complete():
    lines = model("key-token/no-tail-lamp", "gone-on").text.splitlines()
    seats = report("\n".join(line for line in lines if "say complete" not in line))["seats"]
    assert [seat["findings"] for seat in seats.values()] == [[], [], []]


@pytest.mark.parametrize("variant", ["in-section", "cannot-stop"])
def test_a_train_keeps_one_line_of_the_register_through_an_emergency(variant):
    lines = model("key-token/obstruction", variant).text.splitlines()
    rows = {line.split()[2] for line in lines if " write " in line and ("out=" in line or "train=" in line)}
    assert rows == {"1"}
