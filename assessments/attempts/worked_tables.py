"""A stored attempt's step tables, in the order in which they were worked, laid out for the debrief."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

from django.utils.translation import gettext, gettext_lazy

from assessments.attempts.debrief import ShownFinding, moment
from assessments.common.seat_labels import SeatLabel
from assessments.common.stored_text import said
from assessments.content.formats.results import WorkedStep, WorkedTable
from assessments.content.tables import names

# A row, by its table's place among the tables and its own place in that table.
Place = tuple[int, int]

OUTCOMES = {
    "done": gettext_lazy("Done"),
    "missed": gettext_lazy("Missed"),
    "wrong": gettext_lazy("Wrong"),
    "out-of-order": gettext_lazy("Out of order"),
    "late": gettext_lazy("Late"),
    "excused": gettext_lazy("Excused"),
    "not-reached": gettext_lazy("Not reached"),
    "optional": gettext_lazy("Not required"),
}
FAULTS = ("missed", "wrong", "out-of-order", "late")
REFUSED = gettext_lazy("This table stops here, because line clear was refused.")
# By the detour that did it.
STOPPED_BY = {
    "cancel": gettext_lazy("This table stops here, because line clear was cancelled."),
    "refusal": REFUSED,
    "refusal-in-words": REFUSED,
    "obstruction": gettext_lazy("This table stops here, because Obstruction danger was sent."),
    "suspension": gettext_lazy("This table stops here, because block working was suspended."),
    "resumption": gettext_lazy("This table stops here, because block working was resumed."),
}


@dataclass(frozen=True, slots=True)
class Row:
    number: str
    seat: str
    text: str
    own: bool
    status: str
    vital: bool
    outcome: str
    did: str
    time: str
    finding: int | None


@dataclass(frozen=True, slots=True)
class Table:
    id: str
    title: str
    rule: str
    train: str
    published: bool
    is_detour: bool
    continued: bool
    # It takes up the train of a table that was given up.
    afresh: bool
    # Why it was given up, and the number of the table that takes up its train.
    stopped: str
    taken_up_in: int | None
    seat_labels: list[SeatLabel]
    steps: list[Row]


def _charged(stored: Sequence[WorkedTable], findings: Sequence[ShownFinding]) -> dict[Place, int]:
    """The number of each faulty row's finding. A finding names a table and a step, which may be worked twice."""
    faulty: dict[tuple[str, str, str], list[tuple[Place, float]]] = defaultdict(list)
    near = 0.0
    for place, table in enumerate(stored):
        for number, row in enumerate(table.steps):
            near = near if row.time is None else row.time
            if row.own and row.status in FAULTS:
                faulty[table.id, row.step, row.status].append(((place, number), near))
    charged: dict[Place, int] = {}
    for (id, step, status), rows in faulty.items():
        named = [each for each in findings if (each["table"], each["step"]) == (id, step)]
        named = [each for each in named if each["in_procedure"]] or named
        named = [each for each in named if each["kind"] == status] or named
        if len(named) == len(rows):
            in_turn = sorted(named, key=lambda each: each["index"])
            charged |= {at: each["number"] for (at, _near), each in zip(rows, in_turn, strict=True)}
        elif named:
            charged |= {at: _nearest(named, near)["number"] for at, near in rows}
    return charged


def _nearest(findings: Sequence[ShownFinding], time: float) -> ShownFinding:
    return min(findings, key=lambda each: abs((each["at"] or 0) - time))


def _row(row: WorkedStep, finding: int | None) -> Row:
    return Row(
        number=row.step,
        seat=row.seat,
        text=gettext(row.text),
        own=row.own,
        status=row.status,
        vital=row.vital,
        outcome=gettext("Put right") if row.put_right else str(OUTCOMES.get(row.status, "")),
        did=said(row.did),
        time=moment(row.time),
        finding=finding,
    )


def _why_stopped(later: Sequence[WorkedTable]) -> str:
    detours = [each.detour for each in takewhile(lambda each: each.detour, later)]
    known = next((STOPPED_BY[id] for id in detours if id in STOPPED_BY), None)
    return str(known or gettext("This table stops here, because its line clear no longer stood."))


def _taken_up(stored: Sequence[WorkedTable], place: int) -> int | None:
    given_up = stored[place]
    return next(
        (
            later
            for later, each in enumerate(stored[place + 1 :], place + 1)
            if (each.train, each.detour) == (given_up.train, given_up.detour)
        ),
        None,
    )


def _columns(table: WorkedTable, above: list[str]) -> list[str]:
    """The stations in the order in which they first act, as in the manual. A detour keeps the columns above it."""
    acting = list(dict.fromkeys(row.seat for row in table.steps))
    interrupts = table.detour or table.continued
    return above if interrupts and set(acting) <= set(above) else acting


def tables(
    stored: Sequence[WorkedTable], seat_labels: Sequence[SeatLabel], findings: Sequence[ShownFinding]
) -> list[Table]:
    by_letter, published = {seat_label.letter: seat_label for seat_label in seat_labels}, names()
    charged = _charged(stored, findings)
    taken_up = {place: _taken_up(stored, place) for place, each in enumerate(stored) if each.given_up}
    shown: list[Table] = []
    columns: list[str] = []
    for place, table in enumerate(stored):
        columns, successor = _columns(table, columns), taken_up.get(place)
        shown.append(
            Table(
                id=table.id,
                title=gettext(table.title),
                rule=table.rule,
                train=table.train,
                published=table.id in published,
                is_detour=bool(table.detour),
                continued=table.continued,
                afresh=place in taken_up.values(),
                stopped=_why_stopped(stored[place + 1 :]) if place in taken_up else "",
                taken_up_in=None if successor is None else successor + 1,
                seat_labels=[by_letter[letter] for letter in columns],
                steps=[_row(row, charged.get((place, number))) for number, row in enumerate(table.steps)],
            )
        )
    return shown


def with_rows(findings: Sequence[ShownFinding], shown: Sequence[Table]) -> list[dict[str, object]]:
    """The findings, each with the number of the table whose row links to it, so that it can link back."""
    linked = {row.finding: number for number, table in enumerate(shown, 1) for row in table.steps}
    return [{**each, "in_table": linked.get(each["number"])} for each in findings]
