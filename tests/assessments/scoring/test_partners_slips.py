"""Nobody answers for the other end's slip, and whoever made it still does."""

from pathlib import Path

import pytest

from assessments.transcripts.play import report
from tests.runs import Script

# Runs of a simulated learner, less most of their registers. The first line of each names his seat.
LEARNERS = sorted(Path(__file__).with_name("partners_slips").glob("*.txt"))
RUN = Script()
SHUNT = Script(
    """
    X key in
    X bell 1
    Y key in
    Y bell 1
    X say shunt            # 5
    Y say consent          # 6a
    Y key out
    X lock-key shunt out   # 7a
    X form t806
    X paper sign
    X paper give
    X lock-key shunt give  # given
    """,
    "drill push-button/shunt",
)


def seats(script):
    """Those with a finding, other than for the run's stopping where it does."""
    return {
        name
        for name, seat in script.report()["seats"].items()
        for each in seat["findings"]
        if each["area"] != "register" and "run ended" not in each["text"]
    }


CASES = {
    "a name given in reply to one who did not call": ("X", RUN.moved("4", "3c", after="1")),
    "going on upon a figure that is later put right": (
        "Y",
        SHUNT.instead("6a", "Y say consent pn=00").after("7a", "Y say consent"),
    ),
    "a read-back of a figure that is later put right": (
        "Y",
        RUN.instead("6", "Y say grant pn=00").after("10a", "Y say grant"),
    ),
    "a signal repeated because its answer came first": (
        "Y",
        RUN.after("20", "Y bell 3").after("21", "wait 21", "X bell 3"),
    ),
    "a signal rung back ahead of one's own steps": (
        "Y",
        RUN.without("19", "20", "21").after("enters", "X bell 1", "Y bell 1", "Y bell 3", "X bell 3"),
    ),
    "an answer delayed by a stray signal": (
        "X",
        RUN.after("21", "wait 40", "X bell 8", "Y bell 5", "X bell 5", "wait 30"),
    ),
    "a slow answer to a signal that jumped a step": ("X", RUN.without("7").after("11a", "wait 80")),
    "a train held at a needless warning": (
        "Y",
        SHUNT.after("given", "Y key in", "Y bell 6-3", "X lock-key shunt take", "X bell 5", "Y bell 5").up_to(
            "given",
            "Y key in",
            "Y bell 6-3",
            "X lock-key shunt take",
            "X bell 5",
            "Y bell 5",
            "X lock-key shunt give",
        ),
    ),
    "a second offer refused": (
        "X",
        RUN.up_to("18b", "X bell 8", "Y bell 5", "X bell 5", "X say ask", "Y say refuse"),
    ),
}


@pytest.mark.parametrize(("guilty", "script"), CASES.values(), ids=CASES)
def test_only_the_seat_that_slipped_is_marked(guilty, script):
    assert seats(script) == {guilty}, script.findings()


@pytest.mark.parametrize("path", LEARNERS, ids=lambda path: path.stem)
def test_only_the_learner_is_marked(path):
    text = path.read_text(encoding="utf-8")
    found = {
        name: [each["text"] for each in seat["findings"] if each["area"] != "register"]
        for name, seat in report(text)["seats"].items()
    }
    assert found.pop(text.split()[2])
    assert not any(found.values()), found


@pytest.mark.parametrize(
    ("script", "finding"),
    [
        (RUN.after("21", "Y bell 5", "X bell 5"), "Y wrong 22"),
        (RUN.after("22", "wait 21", "X bell 3"), "X extra"),
        (RUN.instead("6", "Y say grant pn=00").after("7", "Y say grant"), "X missed 7"),
        (RUN.after("18b", "X token take", "X token give"), "X"),
        (RUN.after("21", "wait 40", "X say time", "wait 30"), "Y late 22"),
    ],
)
def test_the_same_act_with_no_slip_to_explain_it_is_still_marked(script, finding):
    assert any(each.startswith(finding) for each in script.findings()), script.findings()
