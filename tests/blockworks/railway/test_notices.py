import pytest

from assessments.content.drills.catalogue import build
from blockworks.railway import notices, setup
from blockworks.railway.turn import Turn


@pytest.mark.parametrize(("faults", "kinds"), [((), ["jerk"]), (("dead-needle",), [])])
def test_a_dead_needle_does_not_jerk_when_the_far_handle_turns(faults, kinds):
    turn = Turn(setup.start(build("neale-ball/send-train")["layout"]), 0)
    turn.set(turn.line.ends["Y:X"], faults=faults)
    turn.emit("handle", "tcf", "X", "X:Y")
    assert [notice["kind"] for notice in notices.notices(turn.line, "Y", turn.events[-1:])] == kinds
