"""Where walks begin: every form of every drill, with a model run to fork from."""

from dataclasses import dataclass
from functools import lru_cache
from random import Random

from assessments.content.drills import catalogue
from blockworks.railway.line import Line
from blockworks.railway.trains import IN_SECTION
from tests.assessments.walks.run import Run
from tests.drills import EVERY_FORM

Form = tuple[str, tuple[tuple[str, str], ...]]

FORMS: list[Form] = [(drill, (("variant", variant),) if variant else ()) for drill, variant in EVERY_FORM]
FAILURES: list[Form] = [
    (drill.id, (("fault", fault),))
    for drill in catalogue.drills()
    for fault in drill.circumstances
    if not drill.id.startswith("neale-tablet/")
]
# Only a drill with two trains at hand can put both in one section.
CROWDED = [
    form for form in FORMS if form[0].endswith(("/opposing-trains", "/mirthal", "/assist", "/crossing"))
]
CASES = [*FORMS, *FAILURES, *CROWDED * 4]
# A model run costs several walks, so a seed serves this many rounds of the cases.
ROUNDS_TO_A_SEED = 30


@dataclass(frozen=True)
class Stage:
    model: Run
    # How likely a walk is to begin after each number of the model's acts.
    weights: list[int]


def _weight(line: Line) -> int:
    """Little can go wrong once no train is left to send, and most when one waits for a section that is taken."""
    waiting = [end for end in line.ends.values() if line.departing(end)]
    taken = {line.ends[t.end].section for t in line.trains.values() if t.phase in ("leaving", *IN_SECTION)}
    crowded = any(end.section in taken and line.departing(end).phase == "waiting" for end in waiting)
    return 60 if crowded else 12 if waiting else 1


@lru_cache(maxsize=len(CASES))
def _stage(form: Form, series: int) -> Stage:
    drill, options = form
    snapshot = catalogue.build(drill, Random(f"{form} {series}").randrange(10**6), dict(options))
    model = Run(snapshot)
    model.wait(snapshot["seats"])
    lines = [Run(snapshot).line, *(done.line for done in model.done)]
    return Stage(model, [_weight(line) for line in lines])


def stage(number: int) -> Stage:
    rounds, case = divmod(number, len(CASES))
    return _stage(CASES[case], rounds // ROUNDS_TO_A_SEED)
