"""A run's result for each seat."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import Any

from assessments.content.upgrades import upgraded
from blockworks.railway.events import Event

from . import catching, register, running_order
from .completion import completion
from .deeds import Stopwatch
from .plan import amended
from .procedure import Procedure
from .progress import Progress
from .step_tables import StepTables
from .verdict import default_rubric, verdict
from .version import VERSION

__all__ = ["assess", "default_rubric", "verdict"]

Data = Mapping[str, Any]


def assess(snapshot: Data, events: Iterable[Event], rubric: Data | None = None) -> dict[str, Any]:
    snapshot, rubric = upgraded(snapshot), rubric or default_rubric()
    watch, deeds = Stopwatch(), []
    for event in events:
        if event.kind == "inject":
            snapshot = amended(snapshot, event)
        if deed := watch.deed(event):
            deeds.append(deed)
    as_run, jumped = running_order.as_run(snapshot, deeds)
    progress = Progress(as_run)
    for deed in deeds:
        progress.judge.see(deed)
    # For procedure a code counts from its first beat, though it is known only when it ends.
    for deed in sorted(deeds, key=lambda deed: deed.order):
        progress.place(deed)
    progress.close()
    line, leaving = (
        progress.judge.line,
        next((deed for deed in deeds if deed.verb in ("end", "sign-off")), None),
    )
    marks = Procedure(
        progress, rubric, snapshot["layout"]["start"], watch.lived, leaving.seat if leaving else None
    )
    in_register, tallies = register.check(line, progress, deeds, rubric)
    findings = [
        *marks.findings(),
        *jumped,
        *catching.findings(progress, deeds),
        *progress.judge.findings.values(),
        *in_register,
    ]
    findings.sort(key=lambda each: (each.time, each.step.index if each.step else 0))
    faults = {f.step: f.kind for f in findings if f.step and f.area == "procedure" and f.kind != "extra"}
    tables = StepTables(marks, faults, line)
    seats = {
        seat: {
            **asdict(completion(seat, marks, leaving)),
            "entries": list(tallies[seat].entries),
            "particulars": list(tallies[seat].particulars),
            "findings": [each.as_json(line.book["terms"]) for each in findings if each.seat == seat],
            "tables": tables.of(seat),
            "scorer": VERSION,
        }
        for seat in snapshot["seats"]
    }
    # What the debrief reveals: the circumstance that arose, and what came of it in life.
    told = {key: snapshot[key] for key in ("fault", "epilogue") if key in snapshot}
    return {
        "drill": snapshot["id"],
        "rubric": dict(rubric),
        "scorer": VERSION,
        "finished": all(seat["finished"] for seat in seats.values()),
        "seats": {
            name: verdict(seat["findings"], seat, rubric) | seat | told for name, seat in seats.items()
        },
    }
