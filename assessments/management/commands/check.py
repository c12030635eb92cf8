"""Django's `check`, with a system check of the data files.

Django runs every registered check before most commands and the server's start. This one reads all the files and
builds every drill, so it is registered only while `check` itself runs.
"""

from typing import Any

from django.core import checks
from django.core.checks.registry import registry
from django.core.management.commands import check

from assessments.checks import problems


def data_files(**kwargs: Any) -> list[checks.CheckMessage]:
    return [checks.Error(each.reason, obj=each.file, id="assessments.E001") for each in problems()]


class Command(check.Command):
    def handle(self, *app_labels: Any, **options: Any) -> None:
        checks.register(data_files, "datafiles")
        try:
            super().handle(*app_labels, **options)
        finally:
            registry.registered_checks.discard(data_files)
