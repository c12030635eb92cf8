"""Marking a run from its log, once."""

from assessments.attempts import current_marks, rubrics
from assessments.content.upgrades import upgraded
from assessments.models import Attempt
from assessments.scoring.assess import assess
from blockworks.live import runs
from blockworks.models import Run


def mark(run: Run) -> None:
    """Give an attempt to each seat that lacks one, except the robot's. A run under way is left alone."""
    unmarked = list(run.seats.filter(attempt=None, robot=False)) if run.ended else []
    if not unmarked:
        return
    assessment = assess(upgraded(run.drill), runs.events(run), rubrics.in_force(run))
    for seat in unmarked:
        result = assessment["seats"][seat.letter]
        # The task and both debriefs may be here at once, with the same marks.
        Attempt.objects.get_or_create(
            seat=seat,
            defaults={**current_marks.marks(result), "result": result, "rubric": assessment["rubric"]},
        )
