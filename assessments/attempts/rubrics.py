"""Which rubric marks a run: the product's or its class's, with the pass mark of its exam."""

from msgspec.structs import replace

from assessments.content.formats.results import Rubric
from assessments.scoring import assess
from blockworks.datafiles import from_json
from blockworks.models import Run
from trainees.models import Class


def default_for(run: Run) -> Rubric:
    """Today's rubric, with the pass mark of the run's exam if it has one."""
    rubric = from_json(assess.default_rubric(), Rubric)
    if run.mode == Run.Mode.EXAM and (sitting := run.sittings.select_related("paper__exam").first()):
        return replace(rubric, pass_mark=sitting.paper.exam.pass_mark)
    return rubric


def for_run(run: Run, figures: Rubric) -> Rubric:
    """An exam keeps the pass mark that its candidates were told."""
    if run.mode == Run.Mode.EXAM:
        return replace(figures, pass_mark=default_for(run).pass_mark)
    return figures


def in_force(run: Run) -> Rubric:
    group = Class.objects.filter(runs__run=run).first()
    newest = group.rubrics.first() if group else None
    return for_run(run, from_json(newest.figures, Rubric)) if newest else default_for(run)
