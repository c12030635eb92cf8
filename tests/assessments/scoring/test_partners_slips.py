"""Nobody answers for the other end's slip, and whoever made it still does."""

import pytest

from tests.runs import Script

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
    "five beats at a prolonged call": (
        "X",
        RUN.after("7", "X bell 1 hold", "Y bell 5", "X release", "X bell 5", "X bell 8"),
    ),
    "five beats at an early signal that is rung twice": (
        "X",
        RUN.after("13", "X bell 3", "wait 21", "X bell 3", "Y bell 5", "X bell 5"),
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
    "a signal whose call was never answered": (
        "Y",
        RUN.up_to("19", "wait 30", "X bell 1", "Y signal home off", "wait train arrives", "Y bell 2"),
    ),
}


@pytest.mark.parametrize(("guilty", "script"), CASES.values(), ids=CASES)
def test_only_the_seat_that_slipped_is_marked(guilty, script):
    assert seats(script) == {guilty}, script.findings()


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
