import pytest

from assessments.transcripts.play import report
from assessments.transcripts.write import transcript
from blockworks.railway import acts, view
from tests.drills import model
from tests.runs import Script


def script(drill):
    heading, *lines = model(drill).lines
    return Script([line for line in lines if " write " not in line], heading)


DAIDO, BUTTON = script("daido/send-train"), script("push-button/send-train")
CANCEL = script("daido/cancel")


def desk(run, seat):
    return next(iter(view.view(run.played().line, seat)["ends"].values()))


def test_the_train_puts_each_signal_back_and_leaves_its_lever_reversed():
    assert desk(DAIDO.up_to("13b", "wait train enters"), "X")["lss"] == {"lever": "off", "aspect": "on"}
    assert desk(DAIDO.up_to("17a", "wait train at-home"), "Y")["home"] == {"lever": "off", "aspect": "on"}


def test_both_daido_buzzers_sound_until_the_receiver_presses_but_only_one_push_button_buzzer():
    entered = DAIDO.up_to("13b", "wait train enters")
    assert [desk(entered, seat)["buzzer"] for seat in "XY"] == ["on-line", "on-line"]
    assert [desk(DAIDO.up_to("14"), seat)["buzzer"] for seat in "XY"] == ["", ""]
    assert [desk(BUTTON.up_to("13a", "wait train enters"), seat)["buzzer"] for seat in "XY"] == [
        "",
        "on-line",
    ]


def test_a_single_beat_that_stops_the_buzzer_is_no_call():
    assert DAIDO.instead("14", "Y bell 1").findings() == []


def test_the_needle_is_still_when_both_ends_press():
    assert desk(DAIDO.up_to("11a"), "X")["needle"] == "right"
    assert desk(DAIDO.up_to("11a", "Y bell 1 hold"), "X")["needle"] == "rest"


def test_pb1_without_pb2_frees_nothing_and_is_the_senders_mistake():
    run = DAIDO.up_to("10", "X bell 2 hold none", "Y handle tcf")
    assert run.refusals() == ["The handle is locked until Amravali holds PB-2 down as well."]
    assert run.findings() == ["X wrong 11a"]


@pytest.mark.parametrize(
    ("run", "home", "lever", "closing"), [(DAIDO, "17a", "17b", "21a"), (BUTTON, "19a", "19d", "20b")]
)
def test_the_block_fails_if_the_home_lever_goes_back_under_the_train(run, home, lever, closing):
    early = run.after(home, "wait train at-home", "Y signal home on").without(lever).up_to(closing)
    assert "registered the whole train's arrival" in early.refusals()[-1]
    assert early.findings() == [f"Y out-of-order {lever}"]


@pytest.mark.parametrize(("seconds", "free"), [(117, False), (118, True)])
def test_free_appears_two_minutes_after_s1_is_turned(seconds, free):
    assert desk(CANCEL.up_to("5", f"wait {seconds}"), "X")["free"] is free


def test_a_counter_moves_on_each_time_that_its_switch_is_turned():
    twice = CANCEL.up_to("5", "X switch s1 off", "X switch s1 on")
    assert desk(twice, "X")["counters"]["s1"] == desk(CANCEL.up_to("4b"), "X")["counters"]["s1"] + 2


def test_a_dark_panel_tells_the_desk_nothing():
    assert desk(BUTTON.up_to("11"), "Y")["handle"] == ""
    assert desk(BUTTON.up_to("11", "Y press lamp"), "Y")["handle"] == "tcf"


def test_the_shunt_key_locks_both_push_button_instruments():
    assert "shunt key is out" in BUTTON.up_to("8", "Y lock-key shunt out", "X bell 2 hold tgt").refusals()[0]
    assert "will not give up" in BUTTON.up_to("11", "Y lock-key shunt out").refusals()[0]


def test_line_closed_pressed_without_seeing_the_last_vehicle_is_critical():
    assert BUTTON.without("20a").findings(["safety"]) == ["Y closed-before-complete"]


@pytest.mark.parametrize(
    ("run", "before", "step", "button"), [(DAIDO, "10", "11a", "pb2"), (BUTTON, "8", "9", "tgt")]
)
@pytest.mark.parametrize("button_after", [0.1, 1.5])
def test_the_second_button_may_join_the_held_beat_early_or_late(run, before, step, button, button_after):
    playing = run.up_to(before).played()
    moves = [(0, "down"), (0.1, "up"), (0.3, "down"), (1.15, "settle"), (0.3 + button_after, button)]
    for after, what in sorted(moves):
        act = ("button", f"{button} down") if what == button else ("plunger", what)
        playing.apply(acts.Act("X", *act, "X:Y", stamp=after))
    rest = run.lines[run.steps.index(step) + 1 :]
    result = report(transcript(playing.snapshot, playing.events) + "\n".join(rest))
    assert result["refused"] == []
    assert [
        f["text"] for seat in result["seats"].values() for f in seat["findings"] if f["area"] != "register"
    ] == []


def test_clearing_the_signal_after_a_refusal_is_critical():
    run = BUTTON.up_to("6", "Y say refuse", "X bell 2 hold tgt", "X release", "X signal lss off")
    assert run.findings(["safety"]) == ["X start-without-authority"]


def test_line_closed_may_be_pressed_on_the_last_of_four_beats():
    assert BUTTON.instead("20b", "Y bell 4 hold line-closed").findings() == []


def test_the_receiver_is_not_blamed_for_obeying_a_cancellation_sent_before_free():
    run = CANCEL.after("5", "X bell 5 hold", "Y handle closed", "X release")
    assert [finding[0] for finding in run.findings()] == ["X"]
