"""After an ordinary slip, the coach still leads to the end of the drill."""

import pytest

from assessments.robot.coach import Coach
from blockworks.railway.view import view
from tests.assessments.robot.partners import Desk
from tests.drills import snapshot


def follow(desk, seat):
    coach = Coach(desk.playing.snapshot, seat)
    coach.hear(desk.playing.events)
    desk.listeners.append(coach)
    for _ in range(300):
        seen = view(desk.playing.line, seat)
        if coach.robot.is_finished(seen):
            return
        intent = coach.robot.intent(seen)
        if intent and intent.at <= desk.playing.time:
            desk.apply(intent.act)
        desk.wait(3)
    raise AssertionError(coach.advice(desk.playing.line, desk.playing.time)["text"])


@pytest.mark.parametrize("code", ["1", "3", "1-1"])
def test_train_going_to_taken_under_a_wrong_code_costs_marks_but_is_no_dead_end(code):
    desk = Desk(snapshot("push-button/send-train"), "Y")
    desk.do("X press lamp", "X release", "X key in", "X bell 1", "X say ask", "X say repeat")
    desk.do(f"X bell {code} hold tgt", pause=1)
    desk.do("X release")

    follow(desk, "X")

    result = desk.result()
    assert result["X"]["passed"] and result["X"]["score"] < 100
    assert result["Y"]["score"] == 100


def test_the_step_table_says_which_slip_was_put_right():
    desk = Desk(snapshot("neale-ball/send-train"), "Y")
    desk.do("X key in", "X bell 2")
    follow(desk, "X")

    rows = [row for table in desk.result()["X"]["tables"] for row in table["steps"]]
    assert [(row["step"], row["status"]) for row in rows if row["put_right"]] == [("2", "wrong")]
