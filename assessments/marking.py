"""Marking a run from its log, once."""

from assessments.models import Attempt
from blockworks.live import runs
from blockworks.models import Run


def mark(run: Run) -> None:
    """Give an attempt to each seat that lacks one. A run under way is left alone."""
    unmarked = list(run.seats.filter(attempt=None)) if run.ended else []
    if not unmarked:
        return
    from assessments.scoring.assess import assess

    assessment = assess(run.drill, runs.events(run))
    attempts = []
    for seat in unmarked:
        result = assessment["seats"][seat.letter]
        attempts.append(
            Attempt(
                seat=seat,
                passed=result["passed"],
                finished=assessment["finished"],
                score=result["score"],
                procedure=result["procedure"],
                register=result["register"],
                criticals=sum(finding["severity"] == "critical" for finding in result["findings"]),
                result=result,
                rubric=assessment["rubric"],
            )
        )
    # The task and both debriefs may be here at once, with the same marks.
    Attempt.objects.bulk_create(attempts, ignore_conflicts=True)
