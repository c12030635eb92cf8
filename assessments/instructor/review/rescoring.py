"""Marking attempts again: proposals first, and then, if the instructor agrees, the marks."""

import logging
from collections.abc import Iterable
from typing import Any

from django.db import transaction
from django.db.models import Count, F
from django.utils import timezone
from django.utils.translation import gettext as _

from assessments.attempts import current_marks, rubrics
from assessments.attempts.upgrades import read_result, upgraded_result
from assessments.common.errors import ActionError
from assessments.content.drills import catalogue
from assessments.content.formats.results import Rubric, SeatResult
from assessments.content.upgrades import read_snapshot
from assessments.instructor.review import amending
from assessments.instructor.review.models import Amendment, Proposal, Rescoring
from assessments.models import Attempt
from assessments.models.marks import Marks
from assessments.scoring.assess import marked
from blockworks.datafiles import as_json, from_json
from blockworks.live import runs

logger = logging.getLogger(__name__)
State = Rescoring.State
MOST_ATTEMPTS = 2000


@transaction.atomic
def create(attempt_ids: Iterable[int], **fields: Any) -> Rescoring:
    rescoring = Rescoring.objects.create(**fields)
    Proposal.objects.bulk_create(Proposal(rescoring=rescoring, attempt_id=pk) for pk in attempt_ids)
    return rescoring


def work(rescoring_id: int) -> None:
    """Does only what is left, so it may be run again, or twice at once."""
    working = Rescoring.objects.filter(pk=rescoring_id, state=State.WORKING)
    left = Proposal.objects.filter(rescoring=rescoring_id, done=False)
    for pk in list(left.values_list("pk", flat=True)):
        if not working.update(touched=timezone.now()):
            return
        if proposal := left.filter(pk=pk).select_related("rescoring", "attempt__seat__run").first():
            try:
                outcome = _propose(proposal)
            except Exception:
                logger.exception("Attempt %s could not be marked again.", proposal.attempt_id)
                outcome = {"failed": True, "change": None}
            left.filter(pk=pk).update(done=True, **outcome)
    if not left.exists():
        working.update(state=State.READY)


def _propose(proposal: Proposal) -> dict[str, object]:
    attempt, rescoring = proposal.attempt, proposal.rescoring
    run, rubric = attempt.seat.run, from_json(rescoring.rubric, Rubric)
    rubric = rubric if rescoring.overrules_exams else rubrics.for_run(run, rubric)
    snapshot = read_snapshot(catalogue.corrected(run.drill))
    scored = marked(snapshot, runs.events(run), rubric).seats[attempt.seat.letter]
    # In this order, an amendment made meanwhile leaves the proposal out of date, and never wrong.
    amendments = list(attempt.amendments.defer("before"))
    attempt.refresh_from_db(fields=["result"])
    change = _change(read_result(attempt.result), amending.amended(scored, rubric, amendments))
    return {
        "result": as_json(scored),
        "rubric": as_json(rubric),
        "amendments": len(amendments),
        "change": change,
    }


def _change(old: SeatResult, new: SeatResult) -> dict[str, object] | None:
    was, now = (
        {
            (key, finding.severity): finding
            for key, finding in zip(current_marks.keys(result.findings), result.findings, strict=True)
        }
        for result in (old, new)
    )
    before, after = current_marks.marks(old), current_marks.marks(new)
    if Marks.of(before) == Marks.of(after) and was.keys() == now.keys():
        return None
    gone = [as_json(finding) for key, finding in was.items() if key not in now]
    come = [as_json(finding) for key, finding in now.items() if key not in was]
    return {"before": before, "after": after, "gone": gone, "come": come}


@transaction.atomic
def apply(rescoring_id: int, by: Any) -> bool:
    """False if marks have changed since the preview: those attempts then need `work` again."""
    rescoring = Rescoring.objects.select_for_update().get(pk=rescoring_id)
    if rescoring.state != State.READY:
        raise ActionError(_("This rescoring is not waiting for a decision, so nothing was changed."))
    proposals = rescoring.proposals.filter(failed=False)
    attempts = Attempt.objects.filter(pk__in=proposals.values("attempt")).order_by("pk")
    list(attempts.select_for_update().values_list("pk"))
    counted = proposals.annotate(now=Count("attempt__amendments")).exclude(now=F("amendments"))
    stale = list(counted.values_list("pk", flat=True))
    if stale:
        proposals.filter(pk__in=stale).update(done=False)
    else:
        for pk in list(proposals.values_list("pk", flat=True)):
            _put_in_force(Proposal.objects.select_related("attempt").get(pk=pk), rescoring, by)
    rescoring.state, rescoring.touched = State.WORKING if stale else State.APPLIED, timezone.now()
    rescoring.save()
    return not stale


def _put_in_force(proposal: Proposal, rescoring: Rescoring, by: Any) -> None:
    attempt, scored = proposal.attempt, read_result(proposal.result or {})
    rubric, was = from_json(proposal.rubric, Rubric), current_marks.as_scored(read_result(attempt.result))
    same = (rubric, scored.findings, scored.tables) == (attempt.marked_by, was.findings, was.tables)
    if proposal.change or not same or attempt.scorer != upgraded_result(scored).scorer:
        amendment = Amendment(action=Amendment.Action.RESCORE, by=by, reason=rescoring.reason)
        amending.record(attempt, amendment, scored, rubric)
