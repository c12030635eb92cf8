import pytest

from blockworks.railway import view
from tests.runs import Script

RUN = Script()


def desk(script, seat):
    return next(iter(view.view(script.played().line, seat)["ends"].values()))


def test_a_train_carries_one_token_from_one_instrument_to_the_other():
    assert RUN.refusals() == []
    assert (desk(RUN, "X")["balance"], desk(RUN, "Y")["balance"]) == (17, 19)
    assert desk(RUN, "X")["handle"] == desk(RUN, "Y")["handle"] == "closed"


@pytest.mark.parametrize(
    ("step", "acts", "reason"),
    [
        ("1", ["Y bell 1"], "sends nothing"),
        ("9", ["Y handle tcf"], "until Amravali prolongs a beat"),
        ("10a", ["Y key out", "Y handle tcf"], "key is out"),
        ("10a", ["Y handle tgt"], "not set for that position"),
        ("11a", ["Y handle tgt"], "only to or from Line Closed"),
        ("11b", ["X handle tcf"], "not set for that position"),
        ("12", ["X handle closed"], "while a token is out"),
        ("13", ["X bell 4 hold", "Y handle closed"], "while a token is out"),
        ("11b", ["X signal lss off"], "locked until the instrument shows Train Going To"),
        ("11b", ["X token give"], "no token in hand"),
        ("22", ["Y token take"], "no loco pilot here"),
        ("25", ["Y key out", "Y token insert"], "receiver is locked"),
    ],
)
def test_each_lock_refuses_and_says_why(step, acts, reason):
    script = RUN.up_to(step, *acts)
    [refusal] = script.refusals()
    assert reason in refusal
    assert script.played().events[-1].changes == ()


@pytest.mark.parametrize(
    ("step", "press", "at_x", "at_y"),
    [
        ("3a", "X bell 1 hold", "right", "right"),
        ("10b", "Y bell 2 hold", "left", "right"),
        ("10b", "X bell 2 hold", "right", "left"),
        ("13", "X bell 1 hold", "left", "left"),
        ("13", "Y bell 1 hold", "left", "left"),
        ("26", "Y bell 4 hold", "left", "right"),
        ("29a", "X release", "rest", "rest"),
    ],
)
def test_the_needle_follows_the_note_to_4_28(step, press, at_x, at_y):
    script = RUN.up_to(step, press)
    assert (desk(script, "X")["needle"], desk(script, "Y")["needle"]) == (at_x, at_y)


def test_an_incoming_token_shows_its_number_only_once_it_is_read():
    assert desk(RUN.up_to("23d(i)"), "Y")["token"] == {"read": False}
    assert desk(RUN.up_to("23d(ii)"), "Y")["token"] == desk(RUN.up_to("12"), "X")["token"]
    assert desk(RUN.up_to("12"), "X")["token"]["codes"] == "AMVL-BLWD"


def test_the_train_waits_for_both_token_and_signal():
    for missing in ("18a", "18b"):
        assert RUN.without(missing).up_to("enters").refusals() == ["No train can get there as things stand."]


def test_the_train_stands_at_a_home_signal_that_is_on_and_moves_when_it_clears():
    [train] = RUN.up_to("22", "wait 600").played().line.trains.values()
    assert train.phase == "held"
    [train] = RUN.up_to("22", "wait 600", "Y signal home off", "wait 20").played().line.trains.values()
    assert train.phase == "arrived"


def test_a_private_number_is_scored_out_once_however_often_it_is_said():
    sheet = desk(RUN.up_to("7", "Y say grant"), "Y")["sheet"]
    assert [number["used"] for number in sheet[:2]] == [True, False]
    assert sheet[0]["note"] == next(iter(RUN.played().line.trains))


def test_a_desk_is_shown_nothing_of_the_other_stations_instrument_or_sheet():
    assert desk(RUN.up_to("11a"), "X") | {"incoming": 0} == desk(RUN.up_to("10a"), "X") | {"incoming": 0}
    assert desk(RUN, "X")["sheet"] != desk(RUN, "Y")["sheet"]
