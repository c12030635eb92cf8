"""A stored attempt, put into the reader's words."""

from collections.abc import Sequence
from typing import TypedDict

from django.utils.translation import gettext_lazy

from assessments.attempts import current_marks
from assessments.common.stored_text import said
from assessments.content.formats.results import StoredFinding
from assessments.models import Attempt
from assessments.reference import authorities
from blockworks.models import Run
from blockworks.railway.words import Text, clock

AREAS = {
    "procedure": gettext_lazy("Procedure"),
    "safety": gettext_lazy("Safety"),
    "register": gettext_lazy("Register"),
}
GRADES = {
    "critical": gettext_lazy("Critical"),
    "major": gettext_lazy("Major"),
    "minor": gettext_lazy("Minor"),
}


class ShownFinding(TypedDict):
    # Its number on the page, and its place in the stored result.
    number: int
    index: int
    key: str
    event: int | None
    waived: bool
    added: bool
    vital: bool
    in_register: bool
    in_procedure: bool
    kind: str
    authority: str
    severity: str
    grade: str
    area: str
    rule: str
    table: str | None
    step: str | None
    time: str
    at: float | None
    happened: str
    due: str
    why: str


def findings(attempt: Attempt) -> list[ShownFinding]:
    return shown(attempt.findings, attempt.seat.run)


def shown(stored: Sequence[StoredFinding], run: Run) -> list[ShownFinding]:
    """Critical findings first, then vital ones; the rest stay in the scorer's order."""
    keys = current_marks.keys(stored)
    ordered = sorted(enumerate(stored), key=lambda pair: (pair[1].severity != "critical", not pair[1].vital))
    return [
        {
            "number": number,
            "index": index,
            "key": keys[index],
            "event": finding.event,
            "waived": finding.waived,
            "added": bool(finding.added),
            "vital": finding.vital,
            "in_register": finding.area == "register",
            "in_procedure": finding.area == "procedure",
            "kind": finding.kind,
            "authority": _authority(run, finding),
            "severity": finding.severity,
            "grade": str(GRADES[finding.severity]),
            "area": str(AREAS[finding.area]),
            "rule": finding.rule,
            "table": finding.table,
            "step": finding.step,
            "time": moment(finding.time),
            "at": finding.time,
            "happened": said(finding.happened) or finding.text,
            "due": said(finding.due),
            "why": said(finding.why),
        }
        for number, (index, finding) in enumerate(ordered, 1)
    ]


def _authority(run: Run, finding: StoredFinding) -> str:
    """Where to read what would have authorised the act."""
    if finding.area != "safety" or finding.added:
        return ""
    wanted = finding.due.params.get("wanted") if finding.due else None
    condition = wanted.template if isinstance(wanted, Text) else ""
    return authorities.url(run.heading.id, finding.rule, condition)


def moment(time: float | None) -> str:
    return "" if time is None else clock(time)
