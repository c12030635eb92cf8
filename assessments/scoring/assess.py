"""A run's result for each seat."""

from collections.abc import Iterable

from assessments.content.formats.results import Result, Rubric, SeatResult
from assessments.content.formats.snapshot import Snapshot
from assessments.content.upgrades import read_snapshot
from blockworks.datafiles import Plain, as_json, from_json
from blockworks.railway.events import Event

from . import catching, making_safe, register, running_order
from .completion import completion
from .deeds import Stopwatch
from .plan import amended
from .procedure import Procedure
from .progress import Progress
from .step_tables import StepTables
from .verdict import standard_rubric, verdict
from .version import VERSION

__all__ = ["assess", "default_rubric", "marked", "verdict"]


def marked(snapshot: Snapshot, events: Iterable[Event], rubric: Rubric) -> Result:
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
    marks = Procedure(progress, rubric, snapshot.layout.start, watch.lived, leaving.seat if leaving else None)
    in_register, tallies = register.check(line, progress, deeds, rubric)
    in_procedure = marks.findings()
    faulted = {each.step for each in in_procedure}
    findings = [
        *in_procedure,
        *(each for each in making_safe.findings(progress, deeds) if each.step not in faulted),
        *jumped,
        *catching.findings(progress, deeds),
        *progress.judge.findings.values(),
        *in_register,
    ]
    findings.sort(key=lambda each: (each.time, each.step.index if each.step else 0))
    faults = {f.step: f.kind for f in findings if f.step and f.area == "procedure" and f.kind != "extra"}
    tables, seats = StepTables(marks, faults, line), {}
    for seat in snapshot.seats:
        how_far = completion(seat, marks, leaving)
        unmarked = SeatResult(
            scorer=VERSION,
            passed=False,
            score=0,
            procedure=0,
            register=0,
            began=how_far.began,
            finished=how_far.finished,
            reached=how_far.reached,
            completed=how_far.completed,
            cut_short=how_far.cut_short,
            entries=tallies[seat].entries,
            particulars=tallies[seat].particulars,
            streaks={kind: (each.in_a_row, each.written) for kind, each in tallies[seat].streaks.items()},
            findings=tuple(each.stored(line.book.terms) for each in findings if each.seat == seat),
            tables=tables.of(seat),
            # What the debrief reveals: the circumstance that arose, and what came of it in life.
            fault=snapshot.fault,
            epilogue=snapshot.epilogue,
        )
        seats[seat] = verdict(unmarked, rubric)
    finished = all(seat.finished for seat in seats.values())
    return Result(drill=snapshot.id, rubric=rubric, scorer=VERSION, finished=finished, seats=seats)


def default_rubric() -> dict[str, object]:
    """`standard_rubric` as plain data."""
    return as_json(standard_rubric())


def assess(
    snapshot: Snapshot | Plain, events: Iterable[Event], rubric: Plain | None = None
) -> dict[str, object]:
    """`marked` for plain data. The result holds the rubric just as it was given."""
    rubric = rubric or default_rubric()
    return as_json(marked(read_snapshot(snapshot), events, from_json(rubric, Rubric))) | {
        "rubric": dict(rubric)
    }
