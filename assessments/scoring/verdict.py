"""The marks that follow from a seat's findings, and whether they pass."""

from pathlib import Path

from msgspec.structs import replace

from assessments.content.formats.results import Rubric, SeatResult
from blockworks.datafiles import load

RUBRIC = Path(__file__).with_name("rubric.yaml")


def standard_rubric() -> Rubric:
    return load(RUBRIC, Rubric)


def _score(procedure: float, written: float, has_register: bool, rubric: Rubric) -> float:
    weights = rubric.weights
    total = (procedure * weights.procedure + written * weights.register) / (
        weights.procedure + weights.register
    )
    return total if has_register else procedure


def verdict(seat: SeatResult, rubric: Rubric) -> SeatResult:
    """The result with its marks worked out afresh, from the findings that are not waived.

    A result of scorer 1 has no `completed` or `particulars`, and keeps that scorer's arithmetic.
    """
    findings, costs = seat.counted, {"minor": rubric.minor, "major": rubric.major}
    kept = max(0, 100 - sum(costs[each.severity] for each in findings if each.area == "procedure"))
    procedure = round(kept * seat.reached)
    right, due = seat.entries
    written = round(100 * right / due) if due else 100
    if seat.completed is None:
        exact = _score(procedure, written, bool(due), rubric)
    else:
        exact = _score(kept, written, bool(due), rubric) * seat.completed
    score = round(exact) if seat.began else 0
    true, particulars = seat.particulars or (0, 0)
    # A class's rubric, or an old exam's, may be from before there was a floor.
    floor = standard_rubric().register_floor if rubric.register_floor is None else rubric.register_floor
    reasons = {
        "critical": any(each.severity == "critical" for each in findings),
        "vital": any(each.vital for each in findings),
        "register": 100 * true < (floor or 0) * particulars,
        "unfinished": not seat.finished,
        "pass-mark": score < rubric.pass_mark,
    }
    failed_by = tuple(reason for reason, so in reasons.items() if so)
    seat = replace(seat, passed=not failed_by, score=score, procedure=procedure, register=written)
    if seat.completed is None:
        return seat
    void = bool(seat.cut_short) and not (reasons["critical"] or reasons["vital"])
    return replace(seat, void=void, failed_by=failed_by)
