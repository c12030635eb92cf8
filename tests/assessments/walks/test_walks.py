"""A sample of the walks. `python -m tests.assessments.walks` makes as many as are wanted."""

import pytest

from assessments.transcripts.play import play
from assessments.transcripts.read import read
from tests.assessments.walks.judge import judge
from tests.assessments.walks.oracle import CONDITIONS, dangers
from tests.assessments.walks.report import Report
from tests.assessments.walks.shrink import shrunk
from tests.assessments.walks.stages import CASES, stage
from tests.assessments.walks.walker import walk

pytestmark = pytest.mark.slow

SAMPLE = range(0, len(CASES), 6)
ROUNDS = 8


@pytest.fixture(scope="module")
def walks():
    return [walk(lap * len(CASES) + case) for lap in range(ROUNDS) for case in SAMPLE]


@pytest.fixture(scope="module")
def report(walks):
    report = Report()
    for each in walks:
        report.add(each)
    return report


def test_every_danger_is_critical_and_no_robot_is(report):
    assert not report.failures, "\n".join(report.counts())


@pytest.mark.parametrize("condition", CONDITIONS)
def test_the_walks_meet_each_danger(report, condition):
    assert report.conditions[condition] >= 3


def test_many_walks_have_a_robot_to_answer_for(report):
    assert report.with_robots > report.walks / 5


def test_the_oracle_finds_no_danger_in_a_model_run():
    for case in SAMPLE:
        model = stage(case).model
        assert dangers(model.snapshot, model.events) == [], CASES[case]


def test_a_walk_is_the_same_each_time_and_its_transcript_replays_it(walks):
    for each in walks[::23]:
        text = each.run.transcript()
        assert walk(each.number).run.transcript() == text
        assert play(read(text)).events == each.run.events


@pytest.mark.parametrize("check", ["not-obstructed"])
def test_the_walks_fail_when_one_check_is_taken_out_of_the_authorities(walks, check):
    listed = walks[0].run.snapshot["conduct"]["authorities"]
    assert any(check in authority["needs"] for authority in listed)

    caught = (
        (each, failure)
        for each in walks
        for failure in judge(each, check)[1]
        if failure.check == "unmarked" and not judge(each)[1]
    )
    failing, failure = next(caught, (None, None))
    assert failing, f"No walk missed {check}."
    small, _ = shrunk(failing, failure, check)
    assert len(small.run.done) < len(failing.run.done)
    assert failure.kind in [each.kind for each in judge(small, check)[1]]
