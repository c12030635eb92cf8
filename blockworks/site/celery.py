"""The Celery app. With no broker set, tasks run in the calling process."""

import logging

from celery import Celery
from celery.signals import setup_logging

app = Celery("blockworks")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()
app.autodiscover_tasks()


@setup_logging.connect  # type: ignore[untyped-decorator]
def _log_as_the_site_does(**kwargs: object) -> None:
    """Keep Django's handler and format, and add a line for each task."""
    logging.getLogger("celery").setLevel(logging.INFO)
