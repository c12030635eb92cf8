"""How often each step of a table went wrong, out of the attempts that worked that end of it."""

from collections import Counter
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from assessments.content import procedures
from assessments.models import Attempt
from assessments.reference import step_tables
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


def _injected(run_id: UUID) -> Any:
    """The workings that an instructor's fault put in place of the drill's."""
    events = (event for entry in log.entries(run_id) for event in entry.events)
    return next((event.data["plan"]["workings"] for event in events if event.kind == "inject"), [])


def _strayed(attempts: QuerySet[Attempt]) -> dict[int, set[tuple[str, str]]]:
    """The tables and roles that each attempt with a detour came to work. Step tables are large, so only these are read."""
    stored = attempts.filter(result__tables__icontains='"detour"').values_list("pk", "result__tables")
    known = set(procedures.names())
    return {
        pk: {(table["id"], role) for table in worked if table["id"] in known for role in _roles(table)}
        for pk, worked in stored
    }


def _roles(worked: dict[str, Any]) -> set[str]:
    own = {row["step"] for row in worked["steps"] if row["own"]}
    return {
        step["seat"]
        for step in procedures.table(worked["id"])["steps"]
        if step["step"] in own and "seat" in step
    }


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
        workings = _injected(run_id) if injectable and fault else planned
        worked.update(
            {
                (w["table"], role)
                for w in workings or []
                for role, seat in w["seats"].items()
                if seat == letter
            }
            | strayed.get(pk, set())
        )
        standing = {
            (finding["table"], finding["step"]): finding["kind"]
            for finding in reversed(findings or [])
            if finding["area"] == "procedure" and finding.get("table") and not finding.get("waived")
        }
        for step, kind in standing.items():
            faults.setdefault(step, Counter())[kind] += 1
    names = {name for name, _role in worked} & set(procedures.names())
    found = [_table(procedures.table(name), worked, faults) for name in names]
    return sorted(found, key=lambda table: (-table.faults, table.id))


def _table(
    table: dict[str, Any], worked: Counter[tuple[str, str]], faults: dict[tuple[str, str], Counter[str]]
) -> Table:
    id, steps = table["id"], []
    for step in step_tables.steps(table):
        if seat := step["seat"]:
            kinds = faults.get((id, step["number"]), Counter())
            steps.append(
                Step(id, step["number"], seat, step["text"], kinds.total(), worked[id, seat], _kinds(kinds))
            )
    roles = {letter: _(role) for letter, role in table["roles"].items()}
    return Table(id, _(table["title"]), table["rule"], roles, steps)


def worst(found: list[Table]) -> list[tuple[Table, Step]]:
    steps = [(table, step) for table in found for step in table.steps if step.faults]
    return sorted(steps, key=lambda pair: (-pair[1].faults, -pair[1].share))[:WORST]
