from typing import Any

from assessments.instructor.exams.models import Exam
from assessments.scoring import assess
from blockworks.models import Run


def rubric_for(run: Run) -> dict[str, Any]:
    """Today's rubric, with the pass mark of the run's exam if it has one."""
    rubric = assess.default_rubric()
    if run.mode == Run.Mode.EXAM and (exam := Exam.objects.filter(papers__sittings__run=run).first()):
        rubric["pass_mark"] = exam.pass_mark
    return rubric
