"""Two or three slips give no more findings than slips, and none to the partner."""

import os

import pytest

from tests.assessments.scoring import slipping
from tests.assessments.scoring.mutations import Model
from tests.drills import DISTINCT_FORMS

pytestmark = pytest.mark.slow

SEEDS = range(int(os.environ.get("SLIP_SEEDS", "2")))


@pytest.mark.parametrize("form", DISTINCT_FORMS, ids=" ".join)
def test_each_slip_is_at_most_one_finding_at_its_own_seat(form):
    run, wrongly_marked = Model(*form), []
    for seed in SEEDS:
        if choice := slipping.chosen(run, seed, 2 + seed % 2):
            seat, slips, changes = choice
            if (found := slipping.findings(run, changes)) is None:
                continue
            own = found.pop(seat)
            if not 0 < len(own) <= len(slips) or any(found.values()):
                wrongly_marked.append((seat, slips, own, found))
    assert not wrongly_marked, "\n".join(map(str, wrongly_marked))
