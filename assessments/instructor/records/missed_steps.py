"""How often each step of a table went wrong, out of the attempts that worked that end of it."""

from collections import Counter
from dataclasses import dataclass
from uuid import UUID

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from assessments.content import tables as published
from assessments.content.formats.results import FindingSummary, WorkedTable
from assessments.content.formats.snapshot import CastWorking, InjectedPlan
from assessments.models import Attempt
from blockworks.datafiles import from_json
from blockworks.live import log

WORST = 5


@dataclass(frozen=True)
class Step:
    table: str
    number: str
    seat: str
    text: str
    faults: int
    attempts: int
    kinds: str

    @property
    def share(self) -> int:
        return min(100, round(100 * self.faults / self.attempts)) if self.attempts else 0


@dataclass(frozen=True)
class Table:
    id: str
    title: str
    rule: str
    roles: dict[str, str]
    steps: list[Step]

    @property
    def faults(self) -> int:
        return sum(step.faults for step in self.steps)


def _kinds(counts: Counter[str]) -> str:
    names = {
        "missed": _("left out"),
        "out-of-order": _("out of order"),
        "wrong": _("wrong"),
        "late": _("late"),
        "extra": _("not called for"),
    }
    return ", ".join(f"{count} {names.get(kind, kind)}" for kind, count in counts.most_common())


def _injected(run_id: UUID) -> tuple[CastWorking, ...]:
    """The workings that an instructor's fault put in place of the drill's."""
    events = (event for entry in log.entries(run_id) for event in entry.events)
    plans = (from_json(event.data["plan"], InjectedPlan) for event in events if event.kind == "inject")
    return next((plan.workings for plan in plans), ())


def _strayed(attempts: QuerySet[Attempt]) -> dict[int, set[tuple[str, str]]]:
    """The tables and roles that each attempt with a detour came to work. Step tables are large, so only these are read."""
    stored = attempts.filter(result__tables__icontains='"detour"').values_list("pk", "result__tables")
    known = set(published.names())
    return {
        pk: {
            (table.id, role)
            for table in from_json(worked, tuple[WorkedTable, ...])
            if table.id in known
            for role in _roles(table)
        }
        for pk, worked in stored
    }


def _roles(worked: WorkedTable) -> set[str]:
    own = {row.step for row in worked.steps if row.own}
    return {step.seat for step in published.table(worked.id).steps if step.step in own and step.seat}


def tables(attempts: QuerySet[Attempt]) -> list[Table]:
    """The tables worked, the most troublesome first. An attempt counts once against a step."""
    worked: Counter[tuple[str, str]] = Counter()
    faults: dict[tuple[str, str], Counter[str]] = {}
    strayed = _strayed(attempts.filter(void=False))
    stored = attempts.filter(void=False).values_list(
        "pk",
        "seat__letter",
        "seat__run__drill__workings",
        "result__findings",
        "seat__run",
        "seat__run__drill__injectable",
        "result__fault",
    )
    for pk, letter, planned, findings, run_id, injectable, fault in stored:
        workings = (
            _injected(run_id) if injectable and fault else from_json(planned or (), tuple[CastWorking, ...])
        )
        roles = {
            (each.table, role) for each in workings for role, seat in each.seats.items() if seat == letter
        }
        worked.update(roles | strayed.get(pk, set()))
        standing = {
            (finding.table, finding.step or ""): finding.kind
            for finding in reversed(from_json(findings or (), tuple[FindingSummary, ...]))
            if finding.area == "procedure" and finding.table and not finding.waived
        }
        for step, kind in standing.items():
            faults.setdefault(step, Counter())[kind] += 1
    names = {name for name, _role in worked} & set(published.names())
    found = [_table(name, worked, faults) for name in names]
    return sorted(found, key=lambda table: (-table.faults, table.id))


def _table(id: str, worked: Counter[tuple[str, str]], faults: dict[tuple[str, str], Counter[str]]) -> Table:
    table, steps = published.table(id), []
    for step in table.steps:
        if seat := step.seat:
            kinds = faults.get((id, step.step), Counter())
            steps.append(
                Step(id, step.step, seat, _(step.text), kinds.total(), worked[id, seat], _kinds(kinds))
            )
    roles = {letter: _(role) for letter, role in table.roles.items()}
    return Table(id, _(table.title), table.rule, roles, steps)


def worst(found: list[Table]) -> list[tuple[Table, Step]]:
    steps = [(table, step) for table in found for step in table.steps if step.faults]
    return sorted(steps, key=lambda pair: (-pair[1].faults, -pair[1].share))[:WORST]
