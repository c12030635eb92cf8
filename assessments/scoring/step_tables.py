"""A seat's step tables as its result stores them, each detour at the place where it happened."""

from collections.abc import Iterable, Iterator, Mapping

from msgspec.structs import replace

from assessments.content.formats.results import WorkedStep, WorkedTable
from assessments.content.formats.snapshot import CastWorking
from assessments.content.formats.tables import Table
from blockworks.railway import narration, notices
from blockworks.railway.line import Line

from .calls import Signal
from .deeds import Deed
from .procedure import Procedure
from .steps import Step, Working, placed

SHOWN_AS = {"stopped": "missed", "awaited": "not-reached"}


class StepTables:
    def __init__(self, marks: Procedure, faults: Mapping[Step, str], line: Line) -> None:
        self.marks, self.ledger, self.faults, self.line = marks, marks.ledger, faults, line

    def _row(self, step: Step, deed: Deed | None, fate: str, seat: str) -> WorkedStep:
        status = self.faults.get(step) or SHOWN_AS.get(fate, fate)
        seen = deed and notices.perceived_at(self.line, seat, deed.event)
        did = narration.deed(deed.event) if deed and seen else None
        return WorkedStep(
            step=step.id,
            seat=step.seat,
            text=step.data.text,
            own=step.seat == seat,
            status=status,
            put_right=status == "wrong" and self.ledger.is_right(step) and bool(self.marks.tries.get(step)),
            did=did.reworded(self.line.book.terms) if did else None,
            time=deed.time if deed else None,
            vital=step.is_vital,
        )

    def _table(self, working: Working, rows: Iterable[WorkedStep]) -> WorkedTable:
        table = working.table
        return WorkedTable(
            id=table.id,
            title=table.title,
            rule=table.rule,
            train=working.train,
            steps=tuple(rows),
            detour=working.detour,
            given_up=working.is_cut,
        )

    def _worked(self, working: Working, seat: str) -> WorkedTable:
        deeds, fates = self.ledger.deeds, self.marks.fates
        steps = (step for step in working.steps.values() if step.seat)
        return self._table(working, (self._row(s, deeds.get(s), fates.get(s, "done"), seat) for s in steps))

    def _error(self, signal: Signal, table: Table, seat: str) -> WorkedTable:
        seats = dict(zip(table.roles, signal.deed.end.split(":"), strict=True))
        working = Working(
            0, CastWorking(table=table.id, train="", seats=seats), table, detour="given-in-error"
        )
        steps = zip(table.steps, (signal.deed, signal.answer), strict=True)
        rows = [
            self._row(placed(working, step), deed, "done" if deed else "optional", seat)
            for step, deed in steps
        ]
        return self._table(working, rows)

    def _errors(self, seat: str) -> Iterator[tuple[str, WorkedTable]]:
        progress = self.marks.progress
        for section, wire in progress.wires.items():
            if table := progress.detours.conduct[section].tables.get("error"):
                for signal in dict.fromkeys(wire.errors):
                    if seat in signal.deed.end.split(":"):
                        yield section, self._error(signal, table, seat)

    def of(self, seat: str) -> tuple[WorkedTable, ...]:
        plan = self.marks.progress.plan
        own = [each for each in plan.workings if seat in each.data.seats.values()]
        tables = [(plan.section(each), self._worked(each, seat)) for each in own]
        listed = [
            (section, table)
            for section, table in tables
            if not table.detour and (table.steps or not table.given_up)
        ]
        detours = [(section, table) for section, table in (*tables, *self._errors(seat)) if table.detour]
        begun = [each for each in detours if _began(each[1]) is not None]
        for section, table in sorted(begun, key=lambda each: _began(each[1]) or 0.0):
            _put_in(listed, section, table)
        # One that nobody began is shown only if somebody should have.
        for section, table in detours:
            if _began(table) is None and any(row.status != "optional" for row in table.steps):
                last = max(
                    (place for place, (at, each) in enumerate(listed) if at == section and each.detour),
                    default=len(listed) - 1,
                )
                listed.insert(last + 1, (section, table))
        return tuple(table for _section, table in listed)


def _began(table: WorkedTable) -> float | None:
    return min((row.time for row in table.steps if row.time is not None), default=None)


def _put_in(listed: list[tuple[str, WorkedTable]], section: str, detour: WorkedTable) -> None:
    """Straight after the last step done before it. A table that went on afterwards is shown in two parts."""
    began = _began(detour) or 0.0
    done = [
        (row.time, place, number)
        for place, (at, table) in enumerate(listed)
        for number, row in enumerate(table.steps if at == section else ())
        if row.time is not None and row.time < began
    ]
    if not done:
        listed.insert(0, (section, detour))
        return
    _time, place, number = max(done)
    table = listed[place][1]
    number = max(each for _time, at, each in done if at == place)
    rest = table.steps[number + 1 :]
    if table.given_up or not any(row.time is not None or row.status == "not-reached" for row in rest):
        listed.insert(place + 1, (section, detour))
    else:
        parts = [
            replace(table, steps=table.steps[: number + 1]),
            detour,
            replace(table, steps=rest, continued=True),
        ]
        listed[place : place + 1] = [(section, each) for each in parts]
