"""In every drill, a step dropped, swapped or falsified is found at its own seat, and only there."""

import pytest

from blockworks.railway.notices import ON_THE_WIRE
from tests.assessments.scoring.mutations import PAUSE, Model, own_steps
from tests.drills import DISTINCT_FORMS

pytestmark = pytest.mark.slow


def blames(found, step, kinds):
    at_step = any((seat, id) == (step.seat, step.id) and kind in kinds for seat, kind, id in found)
    # Whoever goes on without the other end's word has a fault of his own.
    gated = {
        (each.seat, "out-of-order", each.id) for each in step.working.steps.values() if each.gate is step
    }
    return at_step and all(each[0] == step.seat or each in gated for each in found)


def unheralded(run, first, step):
    """Whether it is the other end's first word in another table, which this seat could not know to wait for."""
    begun = any(
        each.working is first.working
        and each.is_anchor
        and each.verb in ON_THE_WIRE
        and at < run.places[first]
        for each, at in run.places.items()
    )
    return first.seat != step.seat and first.working is not step.working and not begun


def swappable(run, step):
    """The step that it must follow, if that is the move just before and no lock enforces the order."""
    before = [each for each in step.after if run.places.get(each) == run.places[step] - 1]
    free = [each for each in before if each not in step.needs and each.verb != "key" and not each.hold]
    free = [each for each in free if not unheralded(run, each, step)]
    return free[0] if free and step.verb not in ("key", "release") else None


@pytest.mark.parametrize("form", DISTINCT_FORMS, ids=" ".join)
def test_each_mutation_is_found_at_the_right_seat(form):
    run, wrongly_marked = Model(*form), []

    def expect(name, step, changes, *kinds):
        if not blames(found := run.findings(step, changes), step, kinds):
            wrongly_marked.append((name, step.id, found))

    for step in own_steps(run, form):
        place = run.places[step]
        # With this press left out, the call that follows it stops the buzzer, and it is the call that is lacking.
        near = (each for each, at in run.places.items() if at in (place, place + 2) and each.verb == "bell")
        follows = next((each for each in near if each.purposes or each.prompt), step)
        expect(
            "drop",
            follows if step.act == "press bell" and follows.seat == step.seat else step,
            {place: PAUSE},
            "missed",
        )
        for move in run.falsified(step):
            expect("falsify", step, {place: move}, "wrong")
        if swappable(run, step):
            swap = {place - 1: run.moves[place], place: run.moves[place - 1]}
            # Speaking first lets a call go unanswered.
            first = swappable(run, step)
            unanswered = (
                first.seat == step.seat
                and first.is_attention
                and step.verb == "say"
                and step.what != "station"
            )
            # A second paper takes the place of one that was not yet handed over.
            displaced = first.act == "paper give" and step.verb == "form"
            expect(
                "swap",
                first if (unanswered and first.prompt) or displaced else step,
                swap,
                "out-of-order",
                "missed",
                "extra",
            )
    assert not wrongly_marked, "\n".join(f"{form} {each}" for each in wrongly_marked)
