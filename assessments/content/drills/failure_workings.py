"""The workings that answer a failure.

The run goes by the book up to the circumstance's stage. Then come the suspension, the train already in the section
if there is one, a train worked on paper, and the resumption.
"""

from blockworks.datafiles import combined

from ..formats.drills import DrillWorking
from ..formats.tables import StepChange
from .failure import Failure

OPTIONAL = StepChange(optional=True)


def _role(failure: Failure, letter: str) -> str:
    return "X" if letter == failure.item.at else "Y"


def _shunt_keys(failure: Failure, step: str) -> list[str]:
    """That step, for each role whose shunt key stays in the instrument."""
    out = failure.stage.shunt_key or () if "shunt" in failure.manifest.fittings else ()
    return [f"{step}{_role(failure, letter).lower()}" for letter in "XY" if letter not in out]


def _unwanted(steps: dict[str, object]) -> list[str]:
    return [id for id, needed in steps.items() if not needed]


def _before(failure: Failure) -> list[DrillWorking]:
    stage, turns = failure.stage, failure.item.turns
    # Once a test has failed, the others no longer matter.
    tests = {id: StepChange(refused=None) if act == turns else OPTIONAL for act, id in failure.tests.items()}
    workings = [DrillWorking(table="checks", change=tests | {"0": OPTIONAL} if turns else {})]
    if stage.to or stage.tries or stage.without:
        workings.append(combined(DrillWorking, stage, table="send-train", train="first"))
    if stage.cancel:
        workings += [
            failure.from_book(DrillWorking(table="held-back")),
            combined(DrillWorking, stage.cancel, table="cancel", train="first"),
        ]
    return workings


def _suspension(failure: Failure) -> DrillWorking:
    item, dead = failure.item, failure.item.dead or ()
    lever = failure.stage.lever or item.turns == "signal lss off"
    wanted: dict[str, object] = {
        "1x": lever and item.at == "X",
        "1y": lever and item.at == "Y",
        "2a": "token" in failure.custody,
        "2b": "tgt" in failure.custody,
        "2c": "tcf" in failure.custody,
        "3a": dead,
        "3b": len(dead) > 1,
        "6": item.accident,
        "7": item.trolley,
        "symptom": not item.danger,
    }
    without = (*_unwanted(wanted), *_shunt_keys(failure, "8a"), *_shunt_keys(failure, "8b"))
    change = {"4": StepChange(rule=item.rule, within=None) if item.danger else StepChange(rule=item.rule)}
    return failure.from_book(
        DrillWorking(table="suspend", name="suspend", between=failure.between, without=without, change=change)
    )


def _trains(failure: Failure) -> list[DrillWorking]:
    item, stage, workings = failure.item, failure.stage, list[DrillWorking]()
    if stage.gone or item.stray:
        train, between = ("stray", ("Y", "X")) if item.stray else ("first", None)
        first = {"home": "2", "checked": "4"}.get(stage.in_ or "", "")
        seeing_in = DrillWorking(table="see-it-in", beside=True, train=train, between=between, from_=first)
        workings.append(failure.from_book(seeing_in))
    workings += failure.drill.meanwhile or ()
    if item.special:
        change = {"3": StepChange(do=f"form {item.form}")} if item.form else {}
        workings.append(
            failure.from_book(DrillWorking(table="special-train", train=failure.train, change=change))
        )
    elif not item.no_train:
        without = () if item.t369 else ("6a", "6b")
        on_paper = DrillWorking(table="paper-line-clear", train=failure.train, without=without, change={})
        workings.append(failure.from_book(on_paper))
    return [*workings, *(failure.drill.then_on_paper or ())]


def _resumption(failure: Failure) -> DrillWorking:
    wanted: dict[str, object] = {
        "comes": failure.custody,
        "1a": "token" in failure.custody,
        "1b": "tgt" in failure.custody,
        "1c": "tcf" in failure.custody,
        "repaired": failure.item.resume == "officer",
    }
    without = (*_unwanted(wanted), *_shunt_keys(failure, "5"))
    change = {"2": StepChange(rule=failure.item.resuming)}
    return failure.from_book(
        DrillWorking(table="resume", between=failure.between, without=without, change=change)
    )


def workings(failure: Failure) -> tuple[DrillWorking, ...]:
    lost = (
        [DrillWorking(table="lost-token", between=failure.between, beside=True)] if failure.item.lost else []
    )
    return (
        *_before(failure),
        *(failure.drill.danger or ()),
        _suspension(failure),
        *lost,
        *_trains(failure),
        _resumption(failure),
        *(failure.drill.then or ()),
    )
