"""A sample of simulated learners. `python -m tests.assessments.learners` runs as many as you like."""

import pytest

from assessments.robot.robot import Robot
from tests.assessments.learners.learner import learn, seats

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("number", range(len(seats())), ids=lambda number: " ".join(seats()[number]))
def test_a_slow_learner_with_up_to_five_slips_is_led_to_an_end_and_the_robot_gets_no_finding(number):
    outcome = learn(number)
    assert outcome.faults == [], outcome.run.transcript()


def test_a_robot_that_never_answers_the_bell_or_speaks_is_found_out(monkeypatch):
    intent = Robot.intent
    silent = next(seat for drill, seat in seats() if seat != seats()[0][1])
    monkeypatch.setattr(
        Robot, "intent", lambda self, seen: None if seen["seat"] == silent else intent(self, seen)
    )
    assert learn(0, most_slips=0).ending in ("hang", "loop")
