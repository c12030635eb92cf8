"""The workings that answer a failure.

The run goes by the book up to the circumstance's stage. Then come the suspension, the train already in the section
if there is one, a train worked on paper, and the resumption.
"""

from .failure import Data, Failure


def _role(failure: Failure, letter: str) -> str:
    return "X" if letter == failure.item["at"] else "Y"


def _shunt_keys(failure: Failure, step: str) -> list[str]:
    """That step, for each role whose shunt key stays in the instrument."""
    out = failure.stage.get("shunt_key", []) if "shunt" in failure.manifest.fittings else []
    return [f"{step}{_role(failure, letter).lower()}" for letter in "XY" if letter not in out]


def _before(failure: Failure) -> list[Data]:
    stage, turns = failure.stage, failure.item.get("turns")
    # Once a test has failed, the others no longer matter.
    tests = {
        id: {"refused": None} if act == turns else {"optional": True} for act, id in failure.tests.items()
    }
    workings: list[Data] = [{"table": "checks", "change": tests | {"0": {"optional": True}} if turns else {}}]
    if part := {key: stage[key] for key in ("to", "tries", "without") if key in stage}:
        workings.append({"table": "send-train", "train": "first", **part})
    if "cancel" in stage:
        workings += [
            failure.working("held-back"),
            {"table": "cancel", "train": "first", **stage["cancel"]},
        ]
    return workings


def _suspension(failure: Failure) -> Data:
    item, dead = failure.item, failure.item.get("dead", [])
    lever = failure.stage.get("lever") or item.get("turns") == "signal lss off"
    wanted = {
        "1x": lever and item["at"] == "X",
        "1y": lever and item["at"] == "Y",
        "2a": "token" in failure.custody,
    }
    wanted |= {
        "2b": "tgt" in failure.custody,
        "2c": "tcf" in failure.custody,
        "3a": bool(dead),
        "3b": len(dead) > 1,
    }
    wanted |= {"6": item.get("accident"), "7": item.get("trolley"), "symptom": not item.get("danger")}
    without = (
        [id for id, needed in wanted.items() if not needed]
        + _shunt_keys(failure, "8a")
        + _shunt_keys(failure, "8b")
    )
    change = {"4": {"rule": item["rule"], **({"within": None} if item.get("danger") else {})}}
    return failure.working("suspend", name="suspend", between=failure.between, without=without, change=change)


def _trains(failure: Failure) -> list[Data]:
    item, stage, workings = failure.item, failure.stage, list[Data]()
    if stage.get("gone") or item.get("stray"):
        way = {"train": "stray", "between": ["Y", "X"]} if item.get("stray") else {"train": "first"}
        part = {"from": {"home": "2", "checked": "4"}.get(stage.get("in", ""), "")}
        workings.append(failure.working("see-it-in", beside=True, **way, **part))
    workings += failure.drill.get("meanwhile", [])
    if item.get("special"):
        change = {"3": {"do": f"form {item['form']}"}} if "form" in item else {}
        workings.append(failure.working("special-train", train=failure.train, change=change))
    elif not item.get("no_train"):
        without = [] if item.get("t369") else ["6a", "6b"]
        workings.append(failure.working("paper-line-clear", train=failure.train, without=without, change={}))
    return [*workings, *failure.drill.get("then_on_paper", [])]


def _resumption(failure: Failure) -> Data:
    item = failure.item
    wanted = {
        "comes": failure.custody,
        "1a": "token" in failure.custody,
        "1b": "tgt" in failure.custody,
        "1c": "tcf" in failure.custody,
    }
    wanted |= {"repaired": item["resume"] == "officer"}
    without = [id for id, needed in wanted.items() if not needed] + _shunt_keys(failure, "5")
    change = {"2": {"rule": item["resuming"]}}
    return failure.working("resume", between=failure.between, without=without, change=change)


def workings(failure: Failure) -> list[Data]:
    danger = failure.drill.get("danger", [])
    lost = (
        [{"table": "lost-token", "between": failure.between, "beside": True}]
        if failure.item.get("lost")
        else []
    )
    return [
        *_before(failure),
        *danger,
        _suspension(failure),
        *lost,
        *_trains(failure),
        _resumption(failure),
        *failure.drill.get("then", []),
    ]
