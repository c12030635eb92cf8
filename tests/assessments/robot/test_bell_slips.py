"""The coach says why a tapped code was not the one that was due."""

import pytest

from assessments.robot.coach import Coach
from blockworks.railway.acts import Act
from tests.assessments.robot.tapping import TO_THE_OFFER, Tapper, as_tapped
from tests.drills import DISTINCT_FORMS, model

pytestmark = pytest.mark.slow


@pytest.fixture
def offering():
    """Is line clear is due: two beats, the last prolonged."""
    desk = Tapper("neale-ball/send-train", "stopping")
    desk.do(*TO_THE_OFFER)
    assert (desk.advice["act"]["what"], desk.advice["act"]["hold"]) == ("2", True)
    return desk


def british(seat="A"):
    desk = Tapper("key-token/send-train", seat=seat)
    desk.do("A bell 1" if seat == "A" else "wait 4")
    return desk


def test_a_slow_second_beat_is_drawn_with_the_gap_that_counted_as_a_pause(offering):
    slip = offering.tap("1-1", hold=True, pause=0.8)
    assert slip["text"] == "That gap of 0.8 s counted as a pause. Keep such gaps under 0.7 s."
    assert slip["sent"]["label"] == "1-1 beats, the last prolonged"
    assert slip["due"]["label"] == "2 beats, the last prolonged"
    drawn = [(beat["at"], beat["gap"], beat["wrong_gap"]) for beat in slip["sent"]["beats"]]
    assert drawn == [(0, None, False), (0.9, 0.8, True)]
    assert [(beat["at"], beat["length"]) for beat in slip["due"]["beats"]] == [(0, 0.12), (0.4, 1.2)]


@pytest.mark.parametrize(
    ("code", "hold", "kinds", "words", "wrong"),
    [
        ("3", True, ["too-many"], "you rang 3, and this signal has 2", [False, False, True]),
        ("1", False, ["too-few"], "A silence of 2 s ends a code", [True]),
        ("1", True, ["too-few", "held"], "so long that it counted as prolonged", [False]),
        ("2", False, ["not-held"], "The last beat was not held long enough", [False, True]),
        ("1-1", False, ["pause", "not-held"], "counted as a pause", [False, True]),
    ],
)
def test_each_way_of_missing_a_code_has_its_own_reason(offering, code, hold, kinds, words, wrong):
    slip = offering.tap(code, hold=hold)
    assert (slip["kinds"], [beat["wrong"] for beat in slip["sent"]["beats"]]) == (kinds, wrong)
    assert words in slip["text"]


def test_a_pause_that_was_too_short_is_named_by_its_place():
    slip = british().tap("3-1", pause=0.5)
    assert slip["text"] == "The gap after beat 3 was too short for a pause. Wait more than 0.7 s there."
    assert [beat["gap"] for beat in slip["sent"]["beats"]] == [None, None, None, 0.5]


def test_the_pause_that_is_due_is_drawn_long_enough_for_relaxed_timing():
    desk = british()
    desk.apply(Act("", "retime", "relaxed", args={"seat": "A"}))
    desk.tap("4")
    desk.playing.time += 3
    desk.move("plunger", "settle")
    assert desk.advice["slip"]["due"]["beats"][-1]["gap"] > 1.4


def test_a_missing_second_button_is_named_and_earns_no_offer_of_timing():
    desk = Tapper("daido/send-train")
    desk.do(*TO_THE_OFFER)
    assert desk.tap("2", hold=True)["text"] == "The last beat needed the PB-2 button held down with it."
    assert desk.coach.slips.timing_slips == 0


def test_letting_go_before_the_handle_has_turned_is_a_slip(offering):
    assert offering.tap("2", hold=True) is None
    slip = offering.let_go(after=0.3)
    assert slip["text"].startswith("You let go before the handle had turned.")
    assert slip["sent"]["beats"][-1]["length"] == 1.15 < slip["due"]["beats"][-1]["length"]


def test_letting_go_after_it_has_turned_is_none(offering):
    offering.tap("2", hold=True)
    assert offering.let_go(after=4) is None
    assert offering.playing.line.ends["Y:X"].handle == "tcf"


def test_giving_up_on_an_end_that_never_answers_is_none(offering):
    offering.robots.clear()
    offering.tap("2", hold=True)
    assert offering.let_go(after=20) is None


def test_a_signaller_who_lets_go_too_soon_is_told_of_the_token():
    desk = british("B")
    desk.do("B bell 1")
    assert desk.tap("3-1", hold=True) is None
    assert "before the token had been withdrawn" in desk.let_go(after=0.1)["text"]


def test_a_later_code_rung_out_of_turn_is_not_called_a_miscount():
    desk = Tapper("neale-ball/send-train", "stopping")
    desk.do("X key in")
    slip = desk.tap("2", hold=True)
    assert (slip["kinds"], slip["due"]["label"], desk.coach.slips.timing_slips) == (
        ["out-of-turn"],
        "1 beat",
        0,
    )


def test_a_hasty_second_try_is_set_against_the_same_code():
    desk = Tapper("neale-ball/send-train", "stopping")
    desk.do("X key in")
    desk.tap("3")
    slip = desk.tap("4")
    assert (slip["number"], slip["sent"]["label"], slip["due"]["label"]) == (2, "4 beats", "1 beat")


def test_a_code_that_the_robot_will_query_is_explained_though_none_was_due():
    desk = Tapper("neale-ball/send-train", "stopping")
    desk.do(*TO_THE_OFFER[:3])
    slip = desk.tap("2", hold=True)
    assert (slip["kinds"], slip["due"]) == (["none-due"], {"label": "no signal", "beats": []})
    assert "bell 5" in desk.do("X release")


def test_a_lawful_alternative_is_no_slip():
    desk = british("B")
    desk.do("B bell 1")
    assert desk.tap("3-1") is None
    assert desk.tap("1", hold=True) is None


def test_a_slip_outlasts_the_five_beats_and_goes_with_the_right_code(offering):
    first = offering.tap("1-1", hold=True)
    assert offering.let_go(after=0.2) == first
    offering.wait(8)
    assert offering.advice["act"]["what"] == "5"
    assert offering.tap("5") == first
    offering.wait(8)
    assert offering.tap("2", hold=True) is None


def test_relaxed_timing_is_offered_from_the_second_slip_until_it_is_taken(offering):
    assert not offering.tap("1-1")["offer_relaxed"]
    offering.wait(8)
    assert offering.tap("4")["offer_relaxed"]
    offering.apply(Act("", "retime", "relaxed", args={"seat": "X"}))
    assert not offering.advice["slip"]["offer_relaxed"]


@pytest.mark.parametrize(("drill", "variant"), DISTINCT_FORMS)
def test_a_model_run_has_no_slip_and_nothing_critical(drill, variant):
    playing = model(drill, variant).playing
    for seat in playing.line.stations:
        coach = Coach(playing.snapshot, seat)
        coach.hear(as_tapped(playing.events))
        assert (coach.slips.count, coach.criticals.pending) == (0, None), (seat, coach.slips.latest)
