"""Marking a run from its log, once."""

from assessments.attempts import current_marks, rubrics
from assessments.content.formats.results import Result
from assessments.models import Attempt
from assessments.scoring.assess import assess
from blockworks.datafiles import as_json, from_json
from blockworks.live import runs
from blockworks.models import Run


def mark(run: Run) -> None:
    """Give an attempt to each seat that lacks one, except the robot's. A retry, or a run under way, is left alone."""
    unmarked = list(run.seats.filter(attempt=None, robot=False)) if run.ended and not run.is_retry else []
    if not unmarked:
        return
    rubric = as_json(rubrics.in_force(run))
    assessment = from_json(assess(run.drill, runs.events(run), rubric), Result)
    for seat in unmarked:
        result = assessment.seats[seat.letter]
        # The task and both debriefs may be here at once, with the same marks.
        Attempt.objects.get_or_create(
            seat=seat,
            defaults={**current_marks.marks(result), "result": as_json(result), "rubric": rubric},
        )
