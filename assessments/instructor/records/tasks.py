"""Printing a class's registers, away from the process that rings the bells."""

import logging
import os
import subprocess
import sys
from functools import partial
from pathlib import Path
from threading import Lock, Thread

from celery import shared_task
from django.conf import settings
from django.db import connection, transaction
from django.db.models import QuerySet

from assessments.instructor.records import register_batches
from assessments.models import Attempt
from trainees.models import Class

logger = logging.getLogger(__name__)

_one_at_a_time = Lock()


@shared_task(name="assessments.records.tasks.print_registers", ignore_result=True)  # type: ignore[untyped-decorator]
def print_registers(batch_id: int) -> None:
    register_batches.make(batch_id)


def print_soon(group: Class, attempts: QuerySet[Attempt], latest_only: bool) -> None:
    batch = register_batches.create(group, attempts, latest_only)
    transaction.on_commit(partial(_send, batch.pk))


def _send(batch_id: int) -> None:
    if getattr(settings, "CELERY_TASK_ALWAYS_EAGER", False):
        Thread(target=_in_a_child, args=(batch_id,), daemon=True).start()
        return
    try:
        print_registers.delay(batch_id)
    except Exception:
        logger.exception("Batch %s did not reach the queue.", batch_id)
        register_batches.fail(batch_id)


def _in_a_child(batch_id: int) -> None:
    """With no worker, the task runs in a process of its own: replaying logs here would hold the GIL."""
    command = [sys.executable, "-m", "django", "print_registers", str(batch_id)]
    paths = [str(Path(__file__).parents[3]), os.environ.get("PYTHONPATH", "")]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths))}
    try:
        with _one_at_a_time:
            subprocess.run(command, env=environment, check=True)
    except (OSError, subprocess.CalledProcessError):
        logger.exception("Batch %s was not printed.", batch_id)
        register_batches.fail(batch_id)
    finally:
        connection.close()
