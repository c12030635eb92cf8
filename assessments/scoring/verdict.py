"""The marks that follow from a seat's findings, and whether they pass."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from blockworks import datafiles

Data = Mapping[str, Any]


def default_rubric() -> dict[str, Any]:
    return dict(datafiles.read(Path(__file__).with_name("rubric.yaml")))


def _score(procedure: float, written: float, has_register: bool, rubric: Data) -> float:
    weights = rubric["weights"]
    total = (procedure * weights["procedure"] + written * weights["register"]) / sum(weights.values())
    return float(total if has_register else procedure)


def verdict(findings: Iterable[Data], seat: Data, rubric: Data) -> dict[str, Any]:
    """A result of scorer 1 has no `completed` or `particulars`, and keeps that scorer's arithmetic."""
    findings = list(findings)
    kept = max(0, 100 - sum(rubric[each["severity"]] for each in findings if each["area"] == "procedure"))
    procedure = round(kept * seat["reached"])
    right, due = seat["entries"]
    written = round(100 * right / due) if due else 100
    if "completed" in seat:
        score = _score(kept, written, bool(due), rubric) * seat["completed"]
    else:
        score = _score(procedure, written, bool(due), rubric)
    score = round(score) if seat["began"] else 0
    true, particulars = seat.get("particulars", (0, 0))
    # A class's rubric, or an old exam's, may be from before there was a floor.
    floor = rubric.get("register_floor", default_rubric()["register_floor"])
    reasons = {
        "critical": any(each["severity"] == "critical" for each in findings),
        "vital": any(each.get("vital") for each in findings),
        "register": 100 * true < floor * particulars,
        "unfinished": not seat["finished"],
        "pass-mark": score < rubric["pass_mark"],
    }
    failed_by = [reason for reason, so in reasons.items() if so]
    marks = {"passed": not failed_by, "score": score, "procedure": procedure, "register": written}
    if "completed" not in seat:
        return marks
    void = seat["cut_short"] and not (reasons["critical"] or reasons["vital"])
    return marks | {"void": void, "failed_by": failed_by}
