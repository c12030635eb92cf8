import logging
import threading

from celery import shared_task
from django.conf import settings
from django.db import connections

from assessments.instructor.review import rescoring

logger = logging.getLogger(__name__)


@shared_task(name="assessments.review.tasks.rescore", ignore_result=True, acks_late=True)  # type: ignore[untyped-decorator]
def rescore(rescoring_id: int) -> None:
    rescoring.work(rescoring_id)


def _send(rescoring_id: int) -> None:
    try:
        rescore.delay(rescoring_id)
    except Exception:
        # Its page notices that nothing moves, and offers to carry on.
        logger.exception("Rescoring %s stopped.", rescoring_id)


def _in_thread(rescoring_id: int) -> None:
    try:
        _send(rescoring_id)
    finally:
        connections.close_all()


def rescore_soon(rescoring_id: int) -> None:
    """With no worker the task runs in this process, and a thread keeps it out of the request."""
    if settings.CELERY_TASK_ALWAYS_EAGER:
        threading.Thread(target=_in_thread, args=(rescoring_id,), daemon=True).start()
    else:
        _send(rescoring_id)
