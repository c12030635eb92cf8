import pytest

from tests.runs import Script

RUN = Script()
FULL = RUN.written_up()


def marks(script, seat):
    result = script.report()["seats"][seat]
    return result["passed"], result["score"], result["procedure"], result["register"]


def test_the_book_and_a_true_register_earn_full_marks():
    assert marks(FULL, "X") == marks(FULL, "Y") == (True, 100, 100, 100)


def test_a_critical_finding_fails_a_run_that_scores_above_the_pass_mark():
    assert marks(FULL.without("23b"), "Y") == (False, 93, 90, 100)
    assert marks(FULL.without("23b"), "X") == (True, 100, 100, 100)


def test_doing_nothing_scores_nothing():
    assert [marks(Script([]), seat)[:2] for seat in "XY"] == [(False, 0), (False, 0)]


@pytest.mark.parametrize("step", RUN.steps[: RUN.steps.index("28b")])
def test_stopping_early_never_passes(step):
    assert not any(seat["passed"] for seat in FULL.up_to(step).report()["seats"].values())


def test_whoever_was_cut_short_by_the_partner_is_not_blamed():
    assert RUN.up_to("5", "X end").findings() == RUN.up_to("5", "end").findings() == []
    assert RUN.up_to("5", "wait 100", "X end").findings() == ["Y missed 6"]
    assert RUN.up_to("5", "Y end").findings() == ["Y missed 6"]


@pytest.mark.parametrize(
    ("script", "dangers"),
    [
        (RUN.up_to("7", "X train start"), ["X start-without-authority"]),
        (RUN.up_to("17", "X token give", "X train start"), ["X start-without-authority"]),
        (RUN.up_to("22", "Y say grant"), ["Y line-clear-into-occupied"]),
        (RUN.up_to("7", "X say go-ahead"), ["X line-clear-into-occupied"]),
        (RUN.up_to("23d(ii)", "Y say grant"), ["Y line-clear-into-occupied"]),
        (RUN.up_to("23a", "wait 60", "Y bell 4"), ["Y closed-before-complete"]),
        (RUN.moved("23b", after="23a"), ["Y closed-before-complete"]),
        (RUN.moved("23b", after="26"), ["Y closed-before-complete"]),
        (RUN.up_to("7", "Y say grant"), []),
        (RUN.up_to("21", "Y bell 4"), []),
        (RUN.up_to("13", "X token insert"), []),
    ],
)
def test_danger_is_raised_at_the_act_whether_or_not_an_accident_follows(script, dangers):
    assert script.findings(["safety"]) == dangers


def rewritten(old, new):
    assert old in FULL.text
    return Script([line.replace(old, new) for line in FULL.lines])


@pytest.mark.parametrize(
    ("script", "finding"),
    [
        (rewritten("X write 1 entered=10:02", "X write 1 entered=10:04"), "X wrong"),
        (rewritten("X write 1 out=10:06", "X write 1 out=10:05"), "X wrong"),
        (rewritten("Balance 17", "Balance 18"), "X wrong"),
        (rewritten(" initials=RS", ""), "Y missed"),
        (rewritten("Y write 1 entered", "Y write 1 ink=red entered"), "Y ink"),
        (rewritten("X write 1 entered=10:02", "wait 0").after("28c", "X write 1 entered=10:02"), "X late"),
        (rewritten("X write 1 entered=10:02", "wait 0").after("16", "X write 1 entered=10:02"), "X early"),
        (FULL.after("21", "X write 1 entered=9:00", "X strike 1 column=entered"), "X correction"),
    ],
)
def test_each_fault_in_the_register_loses_that_entry_alone(script, finding):
    assert script.findings(["register"]) == [finding]
    assert marks(script, finding[0])[3] == 92


@pytest.mark.parametrize(
    "script",
    [
        rewritten("X write 1 entered=10:02", "X write 1 entered=10:02 by=AK").after(
            "21", "X write 1 entered=9:00", "X strike 1 column=entered"
        ),
        rewritten("entered=10:02", "entered=१००२"),
        rewritten("entered=10:02", 'entered="10.02 hrs"'),
        rewritten("date=2-3-2026", 'date="02 Mar 26"'),
        rewritten("description=Passenger", "description=pass."),
        rewritten("write 1", "write 4"),
    ],
)
def test_an_entry_may_be_spelt_as_staff_spell_it_and_corrected_as_the_rule_says(script):
    assert script.findings(["register"]) == []


def test_nothing_in_the_register_can_be_overwritten():
    assert FULL.after("29b", "X write 1 train=1").refusals() == [
        "“Train number” is already written. Strike it through first."
    ]


def test_trains_worked_in_the_wrong_order_are_one_finding():
    other_way = [line.translate(str.maketrans("XY", "YX")) for line in RUN.lines]
    script = Script([*other_way, *RUN.lines], "drill neale-ball/opposing-trains")
    assert script.findings() == ["Y out-of-order"]
