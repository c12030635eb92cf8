"""The step that a drill exists to teach."""

import pytest

from assessments.content.drills import circumstances
from assessments.scoring.assess import assess
from assessments.scoring.progress import Progress
from blockworks.railway import acts
from tests.assessments.scoring.mutations import PAUSE, Model, forked, keeps_to_the_story
from tests.drills import DISTINCT_FORMS, snapshot

pytestmark = pytest.mark.slow

# Drills whose point is an emergency signal, a refusal, a restriction or a suspension.
POINTED = (
    *("emergency-signals", "obstruction", "paper-line-clear", "lost-token", "mirthal", "aylesbury"),
    *("by-telephone", "equipment-failure", "to-obstruction", "divided", "no-tail-lamp", "without-authority"),
    *("restricted-acceptance", "clearing-point", "wrong-description", "shunt refused-first"),
)


def vital_steps(snapshot):
    return [step for step in Progress(snapshot).plan.steps if step.is_vital]


@pytest.mark.parametrize(
    "form",
    [form for form in DISTINCT_FORMS if " ".join(form).partition("/")[2].startswith(POINTED)],
    ids=" ".join,
)
def test_a_drill_with_such_a_point_names_a_vital_step(form):
    assert vital_steps(snapshot(*form))


def test_so_does_every_circumstance_of_failure():
    for id, each in circumstances.everything().items():
        assert vital_steps(snapshot(f"{each['family'].replace('neale', 'neale-ball')}/failure", fault=id)), id


@pytest.mark.parametrize(
    "form", [form for form in DISTINCT_FORMS if vital_steps(snapshot(*form))], ids=" ".join
)
def test_dropping_a_vital_step_fails_that_seat_and_no_other(form):
    run, wrongly_marked = Model(*form), []
    for step in (each for each in run.places if each.is_vital):
        dropped = {run.places[step], run.places.get(step.reply)}
        playing = forked(run.states[run.places[step]])
        for place in range(run.places[step], len(run.moves)):
            before = forked(playing)
            playing.move(PAUSE if place in dropped else run.moves[place])
            # The others would not go on with a story that has stopped.
            refused = len(playing.refused) > len(before.refused) and run.moves[place].line not in run.refused
            # Nor would they draw a token when their offer has had no answer.
            drawing = getattr(run.moves[place].do, "what", "") == "withdraw"
            unaccepted = drawing and step.verb == "bell" and run.moves[place].do.seat != step.seat
            if refused or unaccepted or not keeps_to_the_story(run, playing, place):
                playing = before
                playing.apply(acts.checked(acts.Act(step.seat, "end"), playing.line))
                break
        for name, seat in assess(run.snapshot, playing.events)["seats"].items():
            right = (
                "vital" in seat["failed_by"] and not seat["void"]
                if name == step.seat
                else seat["passed"] or seat["void"]
            )
            if not right:
                wrongly_marked.append(
                    (
                        step.working.table["id"],
                        step.id,
                        name,
                        seat["failed_by"],
                        [f["text"][:110] for f in seat["findings"] if f["area"] != "register"],
                    )
                )
    assert not wrongly_marked, "\n".join(map(str, wrongly_marked))
