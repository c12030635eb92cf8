"""A stored attempt, put into the reader's words."""

from typing import Any

from django.utils.translation import gettext_lazy

from assessments.attempts import current_marks
from assessments.common.stored_text import said
from assessments.models import Attempt
from assessments.reference import authorities
from blockworks.railway.words import clock

Json = dict[str, Any]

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


def findings(attempt: Attempt) -> list[Json]:
    """Critical findings first, then vital ones; the rest stay in the scorer's order."""
    keys = current_marks.keys(attempt.result["findings"])
    ordered = sorted(
        enumerate(attempt.result["findings"]),
        key=lambda pair: (pair[1]["severity"] != "critical", not pair[1].get("vital")),
    )
    return [
        {
            "number": number,
            "index": index,
            "key": keys[index],
            "event": finding["event"],
            "waived": finding.get("waived", False),
            "added": bool(finding.get("added")),
            "vital": finding.get("vital", False),
            "in_register": finding["area"] == "register",
            "in_procedure": finding["area"] == "procedure",
            "kind": finding["kind"],
            "authority": _authority(attempt, finding),
            "severity": finding["severity"],
            "grade": GRADES[finding["severity"]],
            "area": AREAS[finding["area"]],
            "rule": finding["rule"],
            "table": finding["table"],
            "step": finding["step"],
            "time": moment(finding["time"]),
            "at": finding["time"],
            "happened": said(finding["happened"]) or finding["text"],
            "due": said(finding["due"]),
            "why": said(finding["why"]),
        }
        for number, (index, finding) in enumerate(ordered, 1)
    ]


def _authority(attempt: Attempt, finding: Json) -> str:
    """Where to read what would have authorised the act."""
    if finding["area"] != "safety" or finding.get("added"):
        return ""
    wanted = (finding["due"] or {}).get("params", {}).get("wanted", {}).get("template", "")
    return authorities.url(attempt.seat.run.drill["id"], finding["rule"], wanted)


def moment(time: float | None) -> str:
    return "" if time is None else clock(time)
