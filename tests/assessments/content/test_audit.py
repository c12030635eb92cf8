"""Points found by reading each manual beside its tables."""

import pytest

from assessments.content import coverage
from assessments.content.drills import catalogue
from assessments.scoring.progress import Progress
from tests.blockworks.instruments.test_key_token import script
from tests.drills import model, snapshot


def edited(run, act, *acts, keep=False):
    """The run with these acts in place of the first such act, or after it."""
    place = next(at for at, line in enumerate(run.lines) if line.startswith(act))
    run.lines = [*run.lines[: place + keep], *acts, *run.lines[place + 1 :]]
    return run


def test_every_paragraph_has_a_drill():
    assert [rule for chapter in coverage.chapters(catalogue.drills()) for rule in chapter["bare"]] == []


@pytest.mark.parametrize(("seat", "step"), [("B", "n3"), ("A", "n4")])
def test_no_token_may_be_released_during_a_transfer(seat, step):
    run = script("transfer-tokens").after("2", f"{seat} bell 1 hold", f"{seat} release")
    assert f"{seat} extra {step}" in run.findings()


def test_a_plain_call_during_a_transfer_is_no_release():
    assert script("transfer-tokens").findings() == []


def test_tokens_from_an_auxiliary_instrument_are_reported_and_signed_for_on_arrival():
    run = script("transfer-tokens", "auxiliary")
    assert run.instead("2", "wait 2").findings() == ["B missed 2"]
    assert run.instead("4", "wait 2").findings() == ["A missed 4"]


@pytest.mark.parametrize(
    ("drill", "variant", "act", "radio"),
    [
        ("obstruction", "no-train", "B say reason", "B tell radio"),
        ("without-authority", "empty-section", "A bell 2-5-5", "A tell radio"),
        ("divided", "front-only", "C bell 9", "B:C tell radio"),
    ],
)
def test_a_radio_message_wanted_only_if_necessary_may_be_sent_or_not(drill, variant, act, radio):
    run = script(drill, variant)
    run.lines = [line for line in run.lines if "tell radio" not in line]
    assert run.findings() == []
    assert edited(run, act, radio, keep=True).findings() == []


def test_an_accepted_train_running_towards_an_obstruction_must_be_stopped_by_radio():
    assert "B missed 3" in edited(script("obstruction", "in-section"), "B tell radio", "wait 2").findings()


@pytest.mark.parametrize(
    ("variant", "act"), [("driver-fetches", "B:A tell keep-token"), ("another-fetches", "B:A token take")]
)
def test_the_box_in_rear_may_be_told_of_a_portion_that_the_box_ahead_fetches(variant, act):
    run = script("assist", variant)
    assert not any("say portion" in line for line in run.lines)
    assert run.findings() == []
    told = ["B:A bell 1", "A bell 1", "B:A say portion", "A say noted"]
    assert edited(run, act, *told, act).findings() == []


def test_the_box_in_rear_must_be_told_of_a_portion_that_it_is_to_push_out():
    assert "B missed 1" in edited(script("assist", "from-the-rear"), "B:A say portion", "wait 2").findings()


def test_an_unannounced_train_calls_for_obstruction_danger():
    assert "B missed 1" in script("obstruction", "unannounced").instead("1", "wait 2").findings()


@pytest.mark.parametrize(("variant", "end"), [("incomplete-here", "B:A"), ("incomplete-ahead", "C")])
def test_an_incomplete_train_is_reported_and_its_token_kept_out(variant, end):
    seat, report = end[0], f"{end} say incomplete"
    assert f"{seat} missed 1" in edited(script("no-tail-lamp", variant), report, "wait 2").findings()
    closed = edited(script("no-tail-lamp", variant), report, f"{end} token insert", keep=True)
    assert f"{seat} closed-before-complete" in closed.findings()


def test_the_clearing_point_may_be_used_only_until_the_assisting_train_goes_in():
    def run():
        return script("assist", "shunt-meanwhile")

    assert run().findings() == []
    assert "B missed 1" in edited(run(), "B:A tell shunter-go", "B:A tell shunter-wait").findings()
    assert "B extra c2" in edited(run(), "A say gone-in", "B:A tell shunter-go", keep=True).findings()


def test_a_cancellation_after_an_obstruction_is_written_on_the_trains_own_row():
    lines = model("push-button/obstruction", "after-line-clear").lines
    rows = {
        word: {tuple(line.split()[:3]) for line in lines if " write " in line and word in line}
        for word in (" train=", "Line clear cancelled")
    }
    assert len(rows["Line clear cancelled"]) == 2
    assert rows["Line clear cancelled"] <= rows[" train="]


def test_the_last_stop_signal_counts_as_defective_once_a_slack_handle_has_freed_it():
    steps = Progress(snapshot("neale-ball/failure", fault="bwm-4.29-5")).plan.steps
    assert any(step.act.startswith("form t369") for step in steps)
