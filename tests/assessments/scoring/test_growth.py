"""Marking is linear in the length of a run. Calls are counted, since a clock would make this a timed test."""

import cProfile
import pstats

import pytest

from assessments.content.drills import catalogue, timetable
from assessments.robot.demonstrate import Demonstration
from assessments.scoring.assess import assess

pytestmark = pytest.mark.slow


def calls_for_each_event(trains, monkeypatch):
    expand = timetable.expand
    with monkeypatch.context() as patched:
        patched.setattr(
            timetable,
            "expand",
            lambda drill, *rest: expand(
                {**drill, "timetable": {**drill["timetable"], "trains": trains}}, *rest
            ),
        )
        playing = Demonstration(catalogue.build("neale-ball/shift", 1, {})).run().playing
    profile = cProfile.Profile()
    profile.runcall(assess, playing.snapshot, playing.events)
    return pstats.Stats(profile).total_calls / len(playing.events)


def test_a_long_shift_takes_no_more_work_for_each_event_than_a_short_one(monkeypatch):
    assert calls_for_each_event(16, monkeypatch) < 1.08 * calls_for_each_event(4, monkeypatch)
