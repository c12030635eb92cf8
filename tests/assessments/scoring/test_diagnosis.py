"""Each kind of fault has its own words and its own reason."""

import pytest

from tests.runs import Script

RUN = Script()
FULL = RUN.written_up()


def only(script):
    found = (
        f for seat in script.report()["seats"].values() for f in seat["findings"] if f["area"] != "register"
    )
    [finding] = found
    return finding


@pytest.mark.parametrize(
    ("script", "said", "unsaid"),
    [
        (RUN.after("18b", "X signal lss on", "X signal lss off"), "takes away its authority", "left OFF"),
        (
            RUN.after("18b", "X bell 1", "Y bell 1", "X bell 4", "Y bell 5", "X bell 5"),
            "The code due was 3 beats. It was also too soon",
            "had to be done again",
        ),
        (RUN.moved("19", "20", "21", "22", after="18b"), "had not yet happened", "not held"),
        (RUN.instead("21", "X bell 4"), "That code is “Train out of block section", "too soon"),
        (RUN.after("9", "X bell 2"), "not held as the step asks", "That code is"),
        (RUN.after("18c", "wait 150"), "cannot know how the section stands", "That code is"),
        (RUN.after("2", "X bell 1"), "too close together", "does not call for"),
        (RUN.instead("16", "X say token token=99"), "false particular", "does not call for"),
        (RUN.after("7", "X signal home off", "X signal home on"), "Took the home signal OFF", "back to ON"),
    ],
)
def test_the_finding_says_what_was_really_wrong(script, said, unsaid):
    assert said in only(script)["text"]
    assert unsaid not in only(script)["text"]


def test_one_wrong_try_is_minor_and_several_are_major():
    assert only(RUN.after("20", "X bell 2"))["severity"] == "minor"
    assert only(RUN.after("20", "X bell 2", "X bell 4"))["severity"] == "major"


def test_an_unfinished_attempt_is_scored_against_the_whole_drill():
    scores = [FULL.up_to(step, "X end").report()["seats"]["X"]["score"] for step in ("2", "7", "22")]
    assert scores[0] == 0 < scores[1] < scores[2] < 100
    assert FULL.up_to("5", "X end").report()["seats"]["X"]["procedure"] == 100


@pytest.mark.parametrize(
    ("ending", "void"),
    [
        (["X end"], [False, True]),
        (["Y end"], [True, False]),
        (["wait 100", "X end"], [True, False]),
        (["end early"], [True, True]),
        (["end"], [False, False]),
    ],
)
def test_an_attempt_is_void_when_somebody_else_cut_it_short(ending, void):
    assert [seat["void"] for seat in RUN.up_to("5", *ending).report()["seats"].values()] == void


def test_a_critical_finding_is_not_undone_by_the_partners_leaving():
    assert not RUN.up_to("7", "X train start", "Y end").report()["seats"]["X"]["void"]
