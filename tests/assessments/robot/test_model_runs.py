"""Robot against robot, on every drill."""

import pytest

from assessments.content.drills.catalogue import build
from assessments.robot.demonstrate import Demonstration
from assessments.transcripts.play import report
from tests.drills import EVERY_FORM

pytestmark = pytest.mark.slow

SEEDS = range(2)


def faults(text):
    seats = report(text)["seats"]
    return [
        (name, seat["score"], [f["text"] for f in seat["findings"]])
        for name, seat in seats.items()
        if not seat["passed"] or seat["score"] < 100 or seat["findings"]
    ]


@pytest.mark.parametrize(("drill", "variant"), EVERY_FORM)
def test_the_robots_earn_full_marks_whatever_the_seed_and_whichever_way_round(drill, variant):
    for seed in SEEDS:
        options = {"reverse": "yes" if seed % 2 else "no"} | ({"variant": variant} if variant else {})
        assert faults(Demonstration(build(drill, hash_of(drill, variant) + seed, options)).run().text) == []


def hash_of(*names):
    """A different run of seeds for each drill, so that the suite as a whole tries many."""
    return sum(map(ord, "".join(names))) * 10


def test_a_private_number_that_follows_its_twin_on_the_sheet_is_passed_over():
    snapshot = build("neale-ball/shift")
    for end in snapshot["layout"]["ends"]:
        end["sheet"] = ["47", "47", "52", "52", "61", "38"]
    line = Demonstration(snapshot).run().playing.line
    assert max((end.scored_out for end in line.ends.values()), key=len)[1] == "×"
