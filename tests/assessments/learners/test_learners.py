"""A sample of simulated learners. `python -m tests.assessments.learners` runs as many as you like."""

import pytest

from assessments.robot.robot import Robot
from tests.assessments.learners.learner import learn, seats

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("number", range(len(seats())), ids=lambda number: " ".join(seats()[number]))
def test_a_slow_learner_who_slips_once_is_led_to_an_end_and_never_writes_or_skips_first(number):
    outcome = learn(number, most_slips=1)
    assert outcome.ending in ("finished", "critical"), outcome.run.transcript()
    assert [fault for fault in outcome.faults if fault.startswith(("write", "strike", "skip"))] == []


def test_a_robot_that_never_answers_the_bell_or_speaks_is_found_out(monkeypatch):
    intent = Robot.intent
    silent = next(seat for drill, seat in seats() if seat != seats()[0][1])
    monkeypatch.setattr(
        Robot, "intent", lambda self, seen: None if seen["seat"] == silent else intent(self, seen)
    )
    assert learn(0, most_slips=0).ending in ("hang", "loop")
