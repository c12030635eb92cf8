"""What the debrief's review panels need, read once for the page."""

from typing import Any

from django import template

from assessments.attempts import current_marks, debrief
from assessments.common.stored_text import said
from assessments.content.formats.results import StoredFinding
from assessments.instructor.review import amending, permissions
from assessments.instructor.review.forms import AddForm
from assessments.models import Attempt
from assessments.models.marks import Marks
from blockworks.datafiles import Plain, from_json

register = template.Library()

Context = dict[str, Any]


@register.simple_tag(takes_context=True)
def review_of(context: Any, attempt: Attempt) -> Context:
    request = context["request"]
    known: dict[int, Context] = vars(request).setdefault("reviews", {})
    if attempt.pk not in known:
        amends = permissions.may_amend(request.user, attempt)
        known[attempt.pk] = {
            "amends": amends,
            "asks": permissions.may_query(request.user, attempt),
            "keys": current_marks.keys(attempt.findings),
            "amendments": list(attempt.amendments.select_related("by")),
            "queries": list(attempt.queries.select_related("answered_by")),
            "form": AddForm(attempt.seat.run) if amends else None,
        }
    return known[attempt.pk]


@register.simple_tag
def history_of(review: Context, index: int) -> Context:
    key = review["keys"][index]
    queries = [query for query in review["queries"] if query.key == key]
    amendments = [each for each in review["amendments"] if each.key == key]
    lines = [{"at": each.made, "amendment": each} for each in amendments]
    for query in queries:
        lines.append({"at": query.asked, "asked": query})
        # A waiver is its own answer.
        if query.answered and not any(each.reason == query.answer for each in amendments):
            lines.append({"at": query.answered, "answered": query})
    waiting = any(query.answered is None for query in queries)
    return {
        "key": key,
        "lines": sorted(lines, key=lambda line: line["at"]),
        "waiting": waiting,
        "may_ask": review["asks"] and not waiting and len(queries) < amending.QUERIES_A_FINDING,
    }


@register.filter
def as_marks(stored: dict[str, object], began: bool) -> Marks:
    """Changes that the first release logged do not say whether the seat began."""
    return Marks.of({"began": began} | stored)


@register.filter
def worded(stored: Plain) -> str:
    finding = from_json(stored, StoredFinding)
    return f"{debrief.GRADES[finding.severity]}: {said(finding.happened) or finding.text}"
