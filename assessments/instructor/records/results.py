"""Which attempts a class's pages draw on, read as plain rows in one query."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from django.db.models import OuterRef, Q, QuerySet, Subquery
from django.db.models.fields.json import KeyTextTransform
from django.utils import timezone
from django.utils.translation import gettext as _

from assessments.content.drills import catalogue
from assessments.instructor.exams.models import Sitting
from assessments.instructor.exams.withholding import withheld_q
from assessments.models import Attempt
from assessments.models.marks import COLUMNS, Marks
from blockworks.models import Run
from blockworks.models.document import Inside
from trainees.models import Class


def of_class(group: Class) -> QuerySet[Attempt]:
    """Its trainees' work in this class and on their own. What they did in another class is that class's."""
    here = Q(seat__run__in_class__group=group) | Q(seat__run__in_class__isnull=True)
    return Attempt.objects.filter(here, seat__user__classes=group)


def unreleased(attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
    return attempts.filter(withheld_q())


def released(attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
    return attempts.exclude(withheld_q())


@dataclass(frozen=True)
class Procedure:
    """What a drill works, whichever instrument of the family and whoever's names it is worked with."""

    key: str
    title: str
    rule: str


@dataclass(frozen=True)
class Result:
    id: int
    trainee: int
    run: str
    code: str
    seat: str
    ended: datetime
    mode: str
    exam: str
    title: str
    instrument: str
    procedure: Procedure
    marks: Marks
    # None where the marks do not count.
    score: int | None
    procedure_mark: int | None
    register_mark: int | None
    pass_mark: int | None
    passed: bool
    criticals: int
    outcome: str


def _procedures() -> dict[str, tuple[Procedure, str]]:
    return {
        drill.id: (
            Procedure(
                f"{drill.instrument.family}/{drill.id.partition('/')[2]}", _(drill.title), drill.rules[0]
            ),
            _(drill.instrument.title),
        )
        for drill in catalogue.drills()
    }


def rows(attempts: QuerySet[Attempt]) -> list[Result]:
    """Oldest first. The snapshots and step tables, which are large, stay in the database."""
    known, modes = _procedures(), {mode: str(label) for mode, label in Run.Mode.choices}
    sittings = Sitting.objects.filter(run=OuterRef("seat__run")).order_by()
    stored = attempts.order_by("seat__run__ended", "pk").values(
        *("pk", "marked", *COLUMNS),
        *(
            "seat__user",
            "seat__letter",
            "seat__run",
            "seat__run__code",
            "seat__run__ended",
            "seat__run__mode",
        ),
        exam=Subquery(sittings.values("paper__exam__title")[:1]),
        drill=KeyTextTransform("id", Inside("seat__run__drill")),
        title=KeyTextTransform("title", Inside("seat__run__drill")),
        pass_mark=KeyTextTransform("pass_mark", Inside("rubric")),
    )
    found = []
    for row in stored:
        title = _(str(row["title"]))
        procedure, instrument = known.get(row["drill"]) or (Procedure(row["drill"], title, ""), "")
        marks = Marks.of(row)
        found.append(
            Result(
                id=row["pk"],
                trainee=row["seat__user"],
                run=str(row["seat__run"]),
                code=row["seat__run__code"],
                seat=row["seat__letter"],
                ended=timezone.localtime(row["seat__run__ended"] or row["marked"]),
                mode=modes[row["seat__run__mode"]],
                exam=row["exam"] or "",
                title=title,
                instrument=instrument,
                procedure=procedure,
                marks=marks,
                score=marks.score if marks.counts else None,
                procedure_mark=marks.procedure if marks.counts else None,
                register_mark=marks.register if marks.counts else None,
                pass_mark=None if row["pass_mark"] is None else int(row["pass_mark"]),
                passed=row["passed"],
                criticals=row["criticals"],
                outcome=marks.outcome,
            )
        )
    return found


def by_trainee(results: Iterable[Result]) -> dict[int, list[Result]]:
    found: dict[int, list[Result]] = {}
    for result in results:
        found.setdefault(result.trainee, []).append(result)
    return found


def by_procedure(results: Iterable[Result]) -> dict[Procedure, list[Result]]:
    found: dict[Procedure, list[Result]] = {}
    for result in results:
        found.setdefault(result.procedure, []).append(result)
    return found


def best(results: Iterable[Result]) -> Result:
    return max(results, key=lambda result: (result.marks.rank, result.ended))


def not_void(results: Iterable[Result]) -> list[Result]:
    return [result for result in results if not result.marks.void]
