"""A run's result for each seat."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from assessments import procedures
from blockworks.railway import narration, notices, setup
from blockworks.railway.events import Event
from blockworks.railway.line import Line

from . import catching, register, running_order
from .deeds import Stopwatch
from .findings import Finding
from .plan import amended
from .procedure import Procedure
from .progress import Progress
from .safety import Watchers
from .steps import Step, Working

Data = Mapping[str, Any]


def default_rubric() -> dict[str, Any]:
    return dict(procedures.read(Path(__file__).with_name("rubric.yaml")))


def verdict(findings: Iterable[Data], seat: Data, rubric: Data) -> dict[str, Any]:
    """The marks that follow from a seat's findings and its counts of steps and entries."""
    findings = list(findings)
    lost = sum(rubric[finding["severity"]] for finding in findings if finding["area"] == "procedure")
    procedure = round(max(0, 100 - lost) * seat["reached"])
    right, due = seat["entries"]
    written = round(100 * right / due) if due else 100
    weights = rubric["weights"]
    score = (procedure * weights["procedure"] + written * weights["register"]) / sum(weights.values())
    score = round(score if due else procedure) if seat["began"] else 0
    safe = all(finding["severity"] != "critical" for finding in findings)
    passed = seat["finished"] and safe and score >= rubric["pass_mark"]
    return {"passed": passed, "score": score, "procedure": procedure, "register": written}


def _row(step: Step, seat: str, marks: Procedure, faults: Mapping[Step, str], line: Line) -> dict[str, Any]:
    deed = marks.ledger.deeds.get(step)
    fate = marks.fates.get(step, "done")
    status = faults.get(step) or ("missed" if fate == "stopped" else fate)
    did = None
    if deed and step.seat and notices.perceived_at(line, seat, deed.event):
        did = narration.deed(deed.event)
    return {
        "step": step.id,
        "seat": step.seat,
        "text": step.data["text"],
        "own": step.seat == seat,
        "status": status,
        # `did` is then the second try, which was right.
        "put_right": status == "wrong"
        and marks.ledger.is_right(step)
        and any(slip.step is step and slip.kind == "corrected" for slip in marks.ledger.slips),
        "did": did.reworded(line.book["terms"]).as_json() if did else None,
        "time": deed.time if deed else None,
    }


def _table(
    working: Working, seat: str, marks: Procedure, faults: Mapping[Step, str], line: Line
) -> dict[str, Any]:
    return {
        "id": working.table["id"],
        "title": working.table["title"],
        "rule": working.table["rule"],
        "train": working.train,
        "steps": [_row(step, seat, marks, faults, line) for step in working.steps.values() if step.seat],
    }


def _seat(
    seat: str, marks: Procedure, findings: list[Finding], tally: register.Tally, line: Line
) -> dict[str, Any]:
    plan, ledger = marks.progress.plan, marks.ledger
    own = [step for step in plan.steps if step.seat == seat and not step.optional]
    left = [
        step
        for step in own
        if step not in ledger.deeds and not step.bit & ledger.passed and step.bit & plan.required
    ]
    stopped = any(marks.fates.get(step) == "stopped" for step in own)
    not_reached = sum(marks.fates.get(step) in ("not-reached", "excused") for step in left) if stopped else 0
    anchors = sum(bool(step.bit & plan.required) for step in own)
    faults = {f.step: f.kind for f in findings if f.step and f.area == "procedure" and f.kind != "extra"}
    mine = sorted(
        (f for f in findings if f.seat == seat), key=lambda f: (f.time, f.step.index if f.step else 0)
    )
    workings = [working for working in plan.workings if seat in working.data["seats"].values()]
    return {
        "began": any(step in ledger.deeds for step in own) or not own,
        # A seat with only a register to keep has finished when its neighbour has.
        "finished": all(step.severity == "minor" for step in left)
        and (bool(own) or not any(w.mask & plan.required & ~ledger.done & ~ledger.passed for w in workings)),
        "reached": 1 - not_reached / anchors if not_reached else 1,
        "entries": list(tally.entries),
        "particulars": list(tally.particulars),
        "findings": [finding.as_json(line.book["terms"]) for finding in mine],
        "tables": [_table(working, seat, marks, faults, line) for working in workings],
    }


def assess(snapshot: Data, events: Iterable[Event], rubric: Data | None = None) -> dict[str, Any]:
    rubric = rubric or default_rubric()
    line, start = setup.start(snapshot["layout"]), snapshot["layout"]["start"]
    watch, watchers = Stopwatch(), Watchers(line, snapshot["conduct"])
    deeds = []
    for event in events:
        if event.kind == "inject":
            snapshot = amended(snapshot, event)
        if deed := watch.deed(event):
            deeds.append(deed)
        if event.kind not in ("beat", "lift"):
            watchers.see(event, deed)
    as_run, jumped = running_order.as_run(snapshot, deeds)
    progress = Progress(as_run)
    # A code counts from its first beat, though it is known only when it ends.
    for deed in sorted(deeds, key=lambda deed: deed.order):
        progress.see(deed)
    progress.close()
    ended_by = next((deed.seat for deed in deeds if deed.act in ("end", "sign-off")), None)
    marks = Procedure(progress, rubric, start, watch.lived, ended_by)
    in_register, entries = register.check(line, progress, deeds, rubric)
    findings = [
        *marks.findings(),
        *jumped,
        *catching.findings(progress, deeds),
        *watchers.findings.values(),
        *in_register,
    ]
    seats = {seat: _seat(seat, marks, findings, entries[seat], line) for seat in snapshot["seats"]}
    # What the debrief reveals: the circumstance that arose, and what came of it in life.
    told = {key: snapshot[key] for key in ("fault", "epilogue") if key in snapshot}
    return {
        "drill": snapshot["id"],
        "rubric": dict(rubric),
        "finished": all(seat["finished"] for seat in seats.values()),
        "seats": {
            name: verdict(seat["findings"], seat, rubric) | seat | told for name, seat in seats.items()
        },
    }
