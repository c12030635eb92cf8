import logging
from typing import Any
from uuid import UUID

from celery import shared_task

from blockworks.models import Run

logger = logging.getLogger(__name__)


@shared_task(ignore_result=True)  # type: ignore[untyped-decorator]
def mark_run(run_id: str) -> None:
    # Every command imports this module, and few of them need the scorer.
    from assessments.attempts.marking import mark

    if run := Run.objects.filter(pk=run_id).first():
        mark(run)


def mark_soon(run_id: UUID | str, **kwargs: Any) -> None:
    try:
        mark_run.delay(str(run_id))
    except Exception:
        # The run has ended whatever happens here, and its debrief marks it on demand.
        logger.exception("Run %s was not marked when it ended.", run_id)
