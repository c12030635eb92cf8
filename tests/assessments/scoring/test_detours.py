"""A detour leaves the seat that did right with no finding, wherever it opens."""

from random import Random

import pytest

from tests.assessments.scoring import detouring
from tests.blockworks.instruments.test_key_token import SEND
from tests.blockworks.instruments.test_tokenless import BUTTON, DAIDO
from tests.drills import DISTINCT_FORMS
from tests.runs import Script

pytestmark = pytest.mark.slow

PLAIN = [
    ("neale-ball/send-train", "stopping"),
    ("daido/send-train", ""),
    ("push-button/send-train", "stopping"),
    ("key-token/send-train", ""),
]
NEALE = Script()
CALL = ["X bell 1", "Y bell 1"]
# Written from BWM 4.28(ii), 5.10(B)(1) and 5.21(b), and TS4 3.3.1: the run, the step after which line clear is
# taken, the cancellation, and the lifting of an obstruction.
REMOVED = ["Y bell 1", "X bell 1", "Y bell 4", "X bell 4"]
CLOSING = ["X bell 5 hold", "Y handle closed", "X release", "Y bell 5 hold", "X handle closed", "Y release"]
ASKED = [*CALL, "X say cancel", "Y say consent"]
TOGETHER = [*CALL, "X bell 5", "Y bell 5 hold line-closed", "X press line-closed", "X release", "Y release"]
BY_THE_BOOK = {
    "neale": (NEALE, "17", [*ASKED, "X token insert", *CLOSING], REMOVED),
    "daido": (
        DAIDO,
        "12c",
        [*ASKED, "X switch s1 on", "wait 120", *CALL, "X switch s1 off", *CLOSING],
        REMOVED,
    ),
    "push-button": (BUTTON, "12", ["X press cancel", "X release", *ASKED, "wait 120", *TOGETHER], REMOVED),
    "key-token": (
        SEND,
        "3r",
        ["A token insert", "A bell 1", "B bell 1", "A bell 3-5", "B bell 3-5"],
        ["B bell 1", "A bell 1", "B bell 2-1-2", "A bell 2-1-2"],
    ),
}


def wrongly_marked(openings):
    found = (
        (name, moment.place, lines, detouring.faults(moment, seat, lines))
        for name, moment, seat, lines in openings
    )
    return [each for each in found if each[-1]]


@pytest.mark.parametrize("form", PLAIN, ids=" ".join)
@pytest.mark.parametrize("detour", [each.__name__ for each in detouring.DETOURS])
def test_each_detour_at_each_moment_of_a_plain_train(form, detour):
    openings = [each for each in detouring.openings(form) if each[0] == detour]
    is_in_the_book = detour not in (("error", "suspension") if "key-token" in form[0] else ("description",))
    assert bool(openings) == is_in_the_book
    assert wrongly_marked(openings[:: 3 if detour == "suspension" else 1]) == []


@pytest.mark.parametrize("form", [form for form in DISTINCT_FORMS if form not in PLAIN], ids=" ".join)
def test_a_sample_of_moments_in_every_other_drill_that_sends_a_train(form):
    openings = list(detouring.openings(form)) if detouring.sends_a_train(form) else []
    assert wrongly_marked(Random(str(form)).sample(openings, min(2, len(openings)))) == []


def with_detours(run, cleared, *detours):
    """Line clear is taken, given up by each detour in turn, and at last used."""
    taking = run.up_to(cleared).lines
    return Script([line for detour in detours for line in (*taking, *detour)] + run.lines, run.heading)


def seats_of(run):
    return "AB" if "key-token" in run.heading else "XY"


@pytest.mark.parametrize("family", BY_THE_BOOK)
@pytest.mark.parametrize("removed_first", [False, True])
@pytest.mark.parametrize("times", [1, 2])
def test_six_beats_after_line_clear_cost_the_sender_nothing(family, removed_first, times):
    run, cleared, cancel, removal = BY_THE_BOOK[family]
    sender, receiver = seats_of(run)
    detour = [
        f"{receiver} bell 6",
        f"{sender} bell 6",
        *(removal + cancel if removed_first else cancel + removal),
    ]
    assert with_detours(run, cleared, *[detour] * times).findings() == [f"{receiver} extra"] * times


@pytest.mark.parametrize("family", BY_THE_BOOK)
def test_a_needless_cancellation_is_one_minor_finding_for_whoever_began_it(family):
    run, cleared, cancel, _removal = BY_THE_BOOK[family]
    script, sender = with_detours(run, cleared, cancel), seats_of(run)[0]
    assert script.findings() == [f"{sender} extra"]
    assert script.report()["seats"][sender]["procedure"] == 98


@pytest.mark.parametrize("family", BY_THE_BOOK)
@pytest.mark.parametrize("lifted", [False, True])
def test_a_line_clear_that_an_obstruction_has_overtaken_sends_no_train(family, lifted):
    run, cleared, _cancel, removal = BY_THE_BOOK[family]
    sender, receiver = seats_of(run)
    script = run.after(cleared, f"{receiver} bell 6", f"{sender} bell 6", *removal * lifted)
    assert script.findings(["safety"]) == [f"{sender} start-without-authority"]


def test_what_is_put_back_before_the_word_to_cancel_is_part_of_the_cancellation():
    _run, _cleared, cancel, _removal = BY_THE_BOOK["neale"]
    assert with_detours(NEALE, "18b", ["X signal lss on", "X token take", *cancel]).findings() == ["X extra"]


def test_a_cancellation_that_nobody_agreed_to_is_the_senders_fault_too():
    cancel = [line for line in BY_THE_BOOK["neale"][2] if "consent" not in line]
    assert with_detours(NEALE, "17", cancel).findings() == ["X extra", "X out-of-order 5", "Y missed 4"]


def test_six_beats_given_in_error_and_withdrawn_leave_the_line_clear_standing():
    assert NEALE.after("17", "Y bell 6", "Y bell 5", "X bell 5").findings() == ["Y extra"]


def test_the_step_tables_come_in_the_order_of_the_run():
    run, cleared, cancel, removal = BY_THE_BOOK["neale"]
    script = with_detours(run, cleared, ["Y bell 6", "X bell 6", *cancel, *removal])
    tables = script.report()["seats"]["X"]["tables"]
    assert [(each.get("detour"), each.get("given_up")) for each in tables] == [
        (None, True),
        ("obstruction", None),
        ("cancel", None),
        ("obstruction", None),
        (None, None),
    ]


def test_a_detour_that_leaves_the_table_standing_splits_it():
    tables = NEALE.after("20", "X bell 4", "Y bell 5", "X bell 5").report()["seats"]["X"]["tables"]
    assert [(each["steps"][0]["step"], each.get("detour"), each.get("continued")) for each in tables] == [
        ("1", None, None),
        ("1", "given-in-error", None),
        ("21", None, True),
    ]
