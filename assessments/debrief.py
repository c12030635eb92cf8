"""A stored attempt, put into the reader's words."""

from typing import Any

from django.utils.translation import gettext, gettext_lazy

from assessments import procedures
from assessments.models import Attempt
from assessments.posts import Post, said
from assessments.review import standing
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


def findings(attempt: Attempt) -> list[Json]:
    """Critical findings first, then vital ones; the rest stay in the scorer's order."""
    keys = standing.keys(attempt.result["findings"])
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
            "severity": finding["severity"],
            "grade": GRADES[finding["severity"]],
            "area": AREAS[finding["area"]],
            "rule": finding["rule"],
            "table": finding["table"],
            "step": finding["step"],
            "time": _moment(finding["time"]),
            "at": finding["time"],
            "happened": said(finding["happened"]) or finding["text"],
            "due": said(finding["due"]),
            "why": said(finding["why"]),
        }
        for number, (index, finding) in enumerate(ordered, 1)
    ]


def tables(attempt: Attempt, posts: list[Post], shown: list[Json]) -> list[Json]:
    """Each step table, its stations in the order in which they first act, as in the manual."""
    by_letter = {post.letter: post for post in posts}
    published = procedures.names()
    return [
        {
            **table,
            "published": table["id"] in published,
            "title": gettext(table["title"]),
            "posts": [by_letter[letter] for letter in dict.fromkeys(s["seat"] for s in table["steps"])],
            "steps": _steps(table, shown),
        }
        for table in attempt.result["tables"]
    ]


def _steps(table: Json, shown: list[Json]) -> list[Json]:
    rows, near = [], 0.0
    for step in table["steps"]:
        near = near if step["time"] is None else step["time"]
        rows.append(_step(step, table["id"], shown, near))
    return rows


def _step(step: Json, table: str, shown: list[Json], near: float) -> Json:
    charged = [found for found in shown if (found["table"], found["step"]) == (table, step["step"])]
    # A table worked for several trains has this step several times: take the finding nearest in time.
    charged.sort(key=lambda found: (found["area"] != "procedure", abs((found["at"] or 0) - near)))
    return {
        **step,
        "number": step["step"],
        "text": gettext(step["text"]),
        "outcome": gettext("Put right") if step.get("put_right") else OUTCOMES.get(step["status"], ""),
        "did": said(step["did"]),
        "time": _moment(step["time"]),
        "finding": charged[0]["number"] if charged and step["status"] in FAULTS else None,
    }


def _moment(time: float | None) -> str:
    return "" if time is None else clock(time)
