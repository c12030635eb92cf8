"""Each step of BWM 4.28(i) dropped, swapped and falsified."""

import pytest

from tests.runs import Script

RUN = Script()
OPTIONAL = ("10b", "27b", "28c")
ACTS = [step for step in RUN.steps if step not in ("enters", "arrives", *OPTIONAL)]
# Without one of these the instrument or the train goes no further: how far the others can still get.
STUCK_AFTER = {"1": "2", "3a": "3b", "10a": "9", "11a": "12", "11b": "10b", "12": "13", "18a": "18b"}
STUCK_AFTER |= {"18b": "18a", "23a": "22", "23d(i)": "25", "26": "28a", "27a": "26", "28b": "27b"}


def seat(step):
    return RUN.act(step)[0]


def test_a_run_by_the_book_has_no_finding_in_either_direction():
    assert RUN.findings() == []
    other_way = [line.translate(str.maketrans("XY", "YX")) for line in RUN.lines]
    assert Script(other_way, RUN.heading + "\noption reverse=yes").findings() == []
    assert Script(other_way).findings() != []


@pytest.mark.parametrize("step", ACTS)
def test_a_dropped_step_is_one_finding_at_its_own_seat(step):
    script = RUN.up_to(STUCK_AFTER.get(step, "29b")).without(step)
    # A signal left out along with its call is charged to the signal, so the call needs no telling apart.
    went_on_without_it = ["X out-of-order 10a"] * (step == "6")
    assert script.findings(["procedure"]) == [*went_on_without_it, f"{seat(step)} missed {step}"]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        *[
            ("2", "3b"),
            ("3b", "3c"),
            ("4", "5"),
            ("5", "6"),
            ("7", "8"),
            ("8", "9"),
            ("9", "10a"),
            ("11a", "10b"),
        ],
        *[("12", "13"), ("14", "15"), ("15", "16"), ("17", "18a"), ("18c", "19"), ("19", "20"), ("20", "21")],
        *[
            ("21", "22"),
            ("23d(ii)", "24"),
            ("24", "25"),
            ("25", "26"),
            ("26", "27a"),
            ("28a", "27b"),
            ("29a", "28c"),
        ],
    ],
)
def test_of_two_swapped_steps_the_one_done_too_early_is_blamed(first, second):
    script = RUN.moved(first, after=second)
    if second in (*OPTIONAL, "13"):
        script = script.up_to(first)
    assert script.findings() == [f"{seat(second)} out-of-order {second}"]


@pytest.mark.parametrize(
    ("step", "after", "blamed"),
    [("6", "7", "7"), ("16", "17", "17"), ("10a", "11a", "11a"), ("11b", "12", "12"), ("27a", "28a", "28a")],
)
def test_an_answer_given_before_its_cue_and_never_again_counts_as_left_out(step, after, blamed):
    script = RUN.moved(step, after=after)
    script = script if "say" in RUN.act(step) else script.up_to(step)
    assert script.findings() == [f"{seat(blamed)} missed {blamed}"]


def falsehoods():
    for step in ACTS:
        act = RUN.act(step)
        if " bell " in act:
            beats = int(act.split()[2])
            for other in {max(1, beats - 1), beats + 1, 5} - {beats}:
                yield step, act.replace(str(beats), str(other))
    yield from [("3c", "Y say station station=Amravali"), ("4", "X say station station=Belwadi")]
    yield from [("5", "X say ask train=1"), ("6", "Y say grant train=1"), ("6", "Y say grant pn=00")]
    yield from [("7", "X say repeat pn=00"), ("16", "X say token token=99")]
    yield from [("16", "X say token class=D"), ("17", "Y say repeat token=99")]


@pytest.mark.parametrize(("step", "act"), list(falsehoods()))
def test_a_falsified_step_is_one_finding_at_its_own_seat(step, act):
    assert RUN.instead(step, act).findings() == [f"{seat(step)} wrong {step}"]


def test_going_on_upon_words_with_no_private_number_is_a_fault_at_both_ends():
    assert RUN.instead("6", "Y say go-ahead").findings() == ["X out-of-order 10a", "Y wrong 6"]


@pytest.mark.parametrize("step", ["10a", "11b", "27a", "28b"])
def test_a_beat_not_prolonged_is_the_senders_fault_and_not_that_of_the_handle_it_leaves_locked(step):
    handle = RUN.steps[RUN.steps.index(step) + 1]
    script = RUN.up_to(handle).instead(step, RUN.act(step).removesuffix(" hold"))
    assert script.findings() == [f"{seat(step)} wrong {step}"]


@pytest.mark.parametrize(
    ("steps", "finding"),
    [
        (["19", "20", "21", "22"], "X missed 21"),
        (["14", "15", "16", "17"], "X missed 16"),
        (["2", "3b"], "X missed 2"),
        (["24", "25"], "Y missed 24"),
    ],
)
def test_what_depends_on_an_omitted_step_is_not_charged_as_well(steps, finding):
    assert RUN.without(*steps).findings() == [finding]


def test_going_on_without_a_private_number_is_a_fault_at_both_ends():
    assert RUN.without("5", "6", "7").findings() == ["X missed 5", "Y missed 6"]
    assert RUN.without("6", "7").findings() == ["X out-of-order 10a", "Y missed 6"]


@pytest.mark.parametrize(
    ("script", "finding"),
    [
        (RUN.moved("19", "20", "21", "22", after="18b"), "X out-of-order 21"),
        (RUN.moved("18a", "18b", after="13"), "X out-of-order 18a"),
        (RUN.moved("26", after="23d(ii)"), "Y out-of-order 26"),
        (RUN.moved("5", "6", "7", after="13"), "X out-of-order 10a"),
        (RUN.moved("18c", after="29b"), "X late 18c"),
        (RUN.after("18c", "wait 150"), "X late 21"),
        (RUN.after("21", "wait 90"), "Y late 22"),
        (RUN.moved("23a", after="3a"), "Y out-of-order 23a"),
        (RUN.moved("21", "22", after="23d(ii)").moved("19", "20", after="23d(ii)"), "X late 21"),
        (RUN.up_to("5", "Y say refuse"), "Y wrong 6"),
        (RUN.after("23a", "wait train at-home", "Y signal home on").without("23c"), "Y out-of-order 23c"),
    ],
)
def test_a_whole_exchange_out_of_place_is_one_finding(script, finding):
    assert script.findings() == [finding]


@pytest.mark.parametrize(
    ("script", "finding"),
    [
        (RUN.after("20", "X bell 4", "Y bell 5", "X bell 5"), "X wrong 21"),
        (RUN.after("20", "X bell 4", "X bell 5", "Y bell 5"), "X wrong 21"),
        (RUN.after("21", "Y bell 4", "X bell 5", "Y bell 5", "X bell 3"), "Y wrong 22"),
        (RUN.after("7", "X bell 2", "Y bell 5", "X bell 5"), "X wrong 8"),
        (RUN.after("8", "Y bell 2", "X bell 5", "Y bell 5"), "Y wrong 9"),
        (RUN.after("9", "X bell 2"), "X wrong 10a"),
        (RUN.after("6", "X say repeat pn=00", "Y say wrong", "Y say grant"), "X wrong 7"),
        (RUN.after("7", "X handle tgt", "X handle tgt"), "X extra 12"),
        (RUN.after("10b", "Y bell 2 hold", "Y release", "X handle tgt"), "Y out-of-order 13"),
        (RUN.after("18b", "X signal lss on", "X signal lss off"), "X out-of-order 18c"),
        (RUN.after("2", "X bell 1"), "X extra 2"),
    ],
)
def test_a_slip_that_is_put_right_costs_two_marks(script, finding):
    assert script.findings() == [finding]
    assert script.report()["seats"][finding[0]]["procedure"] == 98


@pytest.mark.parametrize(
    "script",
    [
        RUN.moved("3c", after="4"),
        RUN.moved("18a", after="18b"),
        RUN.moved("23b", "23c", after="23d(ii)"),
        RUN.moved("23a", after="13"),
        RUN.after("2", "wait 20", "X bell 1"),
        RUN.after("22", "X say time", "Y say noted", "X key out").after("24", "X key in"),
        RUN.after("18b", "X bell 1", "Y bell 1", "X say time"),
        RUN.after("22", "Y bell 1", "X bell 1", "Y say time"),
        RUN.after("12", "X token check"),
        RUN.after("9", "X bell 2 hold", "X release", "wait 25"),
        RUN.after("18b", "X train start"),
        RUN.after("23a", "Y check complete"),
        RUN.after("10b", "Y bell 2 hold", "wait 15", "Y release"),
        RUN.after("10b", "Y bell 2 hold", "Y link down", "wait 300", "Y link up"),
        RUN.after("21", "X skip"),
        RUN.after("21", "Y link down", "wait 200", "Y link up"),
    ],
)
def test_a_lawful_alternative_or_a_harmless_act_scores_full_marks(script):
    assert script.findings() == []
