"""The Celery app. With no broker set, tasks run in the calling process."""

from celery import Celery

app = Celery("blockworks")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()
app.autodiscover_tasks()
