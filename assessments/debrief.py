"""A stored attempt, put into the reader's words."""

from typing import Any

from django.utils.translation import gettext, gettext_lazy, ngettext

from assessments.models import Attempt
from assessments.posts import Post, said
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


def reasons(attempt: Attempt) -> list[str]:
    """Why the attempt passed, or every reason that it did not."""
    mark = {"mark": attempt.rubric["pass_mark"]}
    if attempt.passed:
        return [gettext("You reached the pass mark of %(mark)s with no critical finding.") % mark]
    found = []
    if attempt.criticals:
        critical = ngettext(
            "A critical finding fails the attempt, whatever the score.",
            "Critical findings fail the attempt, whatever the score.",
            attempt.criticals,
        )
        found.append(critical)
    if not attempt.finished:
        found.append(gettext("The run ended before the drill was finished."))
    if attempt.score < mark["mark"]:
        found.append(gettext("The score is below the pass mark of %(mark)s.") % mark)
    return found


def findings(attempt: Attempt) -> list[Json]:
    """Critical findings first; the rest stay in the scorer's order."""
    ordered = sorted(attempt.result["findings"], key=lambda finding: finding["severity"] != "critical")
    return [
        {
            "number": number,
            "severity": finding["severity"],
            "grade": GRADES[finding["severity"]],
            "area": AREAS[finding["area"]],
            "rule": finding["rule"],
            "table": finding["table"],
            "step": finding["step"],
            "time": _moment(finding["time"]),
            "happened": said(finding["happened"]) or finding["text"],
            "due": said(finding["due"]),
            "why": said(finding["why"]),
        }
        for number, finding in enumerate(ordered, 1)
    ]


def tables(attempt: Attempt, posts: list[Post], shown: list[Json]) -> list[Json]:
    """Each step table, its stations in the order in which they first act, as in the manual."""
    by_letter = {post.letter: post for post in posts}
    return [
        {
            **table,
            "title": gettext(table["title"]),
            "posts": [by_letter[letter] for letter in dict.fromkeys(s["seat"] for s in table["steps"])],
            "steps": [_step(step, table["id"], shown) for step in table["steps"]],
        }
        for table in attempt.result["tables"]
    ]


def _step(step: Json, table: str, shown: list[Json]) -> Json:
    charged = (found["number"] for found in shown if (found["table"], found["step"]) == (table, step["step"]))
    return {
        **step,
        "number": step["step"],
        "text": gettext(step["text"]),
        "outcome": OUTCOMES.get(step["status"], ""),
        "did": said(step["did"]),
        "time": _moment(step["time"]),
        "finding": next(charged, None) if step["status"] in FAULTS else None,
    }


def _moment(time: float | None) -> str:
    return "" if time is None else clock(time)
