"""Which rubric marks a run: the product's or its class's, with the pass mark of its exam."""

from assessments.attempts.current_marks import Json
from assessments.scoring import assess
from blockworks.models import Run
from trainees.models import Class


def default_for(run: Run) -> Json:
    """Today's rubric, with the pass mark of the run's exam if it has one."""
    rubric = assess.default_rubric()
    if run.mode == Run.Mode.EXAM and (sitting := run.sittings.select_related("paper__exam").first()):
        rubric["pass_mark"] = sitting.paper.exam.pass_mark
    return rubric


def for_run(run: Run, figures: Json) -> Json:
    """An exam keeps the pass mark that its candidates were told."""
    if run.mode == Run.Mode.EXAM:
        return figures | {"pass_mark": default_for(run)["pass_mark"]}
    return figures


def in_force(run: Run) -> Json:
    group = Class.objects.filter(runs__run=run).first()
    newest = group.rubrics.first() if group else None
    return for_run(run, newest.figures) if newest else default_for(run)
