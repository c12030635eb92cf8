"""Changing an attempt's marks. Each change is logged with the result that it replaced."""

import uuid
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from msgspec.structs import replace

from assessments.attempts import current_marks
from assessments.attempts.upgrades import read_result
from assessments.common.errors import ActionError
from assessments.content.formats.results import Rubric, SeatResult, StoredFinding
from assessments.instructor.review.models import Amendment, Query
from assessments.models import Attempt
from blockworks.datafiles import Plain, as_json, from_json

Action = Amendment.Action
QUERIES_A_FINDING = 3
MOST_ADDED = 50


def locked(attempt_id: int) -> Attempt:
    return Attempt.objects.select_for_update().get(pk=attempt_id)


def amended(scored: SeatResult, rubric: Rubric, amendments: list[Amendment]) -> SeatResult:
    last = {each.key: each.action for each in amendments}
    waived = {key for key, action in last.items() if action == Action.WAIVE}
    added = [
        from_json(each.finding, StoredFinding)
        for each in amendments
        if each.action == Action.ADD and each.finding
    ]
    return current_marks.in_force(scored, rubric, waived, added)


def record(attempt: Attempt, amendment: Amendment, scored: SeatResult, rubric: Rubric) -> None:
    """Log the amendment and put its marks in force. The caller holds the attempt's lock."""
    earlier = list(attempt.amendments.defer("before"))
    result = amended(scored, rubric, [*earlier, amendment])
    marks = current_marks.marks(result)
    amendment.attempt = attempt
    amendment.before = current_marks.marks(attempt.result) | {
        "result": attempt.result,
        "rubric": attempt.rubric,
    }
    amendment.after = marks | {"version": rubric.version}
    amendment.save()
    Attempt.objects.filter(pk=attempt.pk).update(**marks, result=as_json(result), rubric=as_json(rubric))


def _finding(attempt: Attempt, key: str) -> StoredFinding:
    findings = attempt.findings
    found = dict(zip(current_marks.keys(findings), findings, strict=True)).get(key)
    if found is None:
        raise ActionError(_("That finding is no longer among this attempt's findings."))
    return found


@transaction.atomic
def set_waived(attempt_id: int, key: str, waived: bool, by: Any, reason: str) -> None:
    """A waiver also answers the finding's open query."""
    attempt = locked(attempt_id)
    finding = _finding(attempt, key)
    if finding.waived == waived:
        raise ActionError(
            _("That finding is already waived.") if waived else _("That finding is not waived.")
        )
    action = Action.WAIVE if waived else Action.RESTORE
    amendment = Amendment(action=action, key=key, finding=as_json(finding), by=by, reason=reason)
    record(attempt, amendment, current_marks.as_scored(read_result(attempt.result)), attempt.marked_by)
    if waived:
        _close(attempt_id, key, by, reason)


@transaction.atomic
def add(attempt_id: int, finding: Plain, by: Any, reason: str) -> None:
    attempt, new = locked(attempt_id), from_json(finding, StoredFinding)
    added = [each for each in attempt.findings if each.added]
    if len(added) >= MOST_ADDED:
        raise ActionError(_("An attempt takes at most %(count)s added findings.") % {"count": MOST_ADDED})
    if any(replace(each, added="") == new for each in added):
        raise ActionError(_("That finding has been added already."))
    if new.area == "register" and not read_result(attempt.result).entries[1]:
        raise ActionError(_("No entry was due in this register, so it has no marks to lose."))
    key = uuid.uuid4().hex
    amendment = Amendment(
        action=Action.ADD, key=key, finding=as_json(replace(new, added=key)), by=by, reason=reason
    )
    record(attempt, amendment, current_marks.as_scored(read_result(attempt.result)), attempt.marked_by)


@transaction.atomic
def ask(attempt_id: int, key: str, text: str) -> None:
    attempt = locked(attempt_id)
    finding = _finding(attempt, key)
    earlier = list(attempt.queries.filter(key=key))
    if finding.waived:
        raise ActionError(_("That finding is already waived."))
    if any(query.answered is None for query in earlier):
        raise ActionError(_("Your query about that finding is still waiting for an answer."))
    if len(earlier) >= QUERIES_A_FINDING:
        raise ActionError(_("A finding can be queried %(count)s times.") % {"count": QUERIES_A_FINDING})
    Query.objects.create(attempt=attempt, key=key, finding=as_json(finding), text=text)


def answer(attempt_id: int, key: str, by: Any, text: str) -> None:
    if not _close(attempt_id, key, by, text):
        raise ActionError(_("That finding has no open query. Someone may have answered it already."))


def _close(attempt_id: int, key: str, by: Any, text: str) -> int:
    waiting = Query.objects.filter(attempt=attempt_id, key=key, answered=None)
    return waiting.update(answer=text, answered=timezone.now(), answered_by=by)
