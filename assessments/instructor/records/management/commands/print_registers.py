import os
import sys
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from assessments.instructor.records.tasks import print_registers


class Command(BaseCommand):
    help = "Print a waiting batch of registers, at low priority. The server runs this when it has no worker."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("batch", type=int)

    def handle(self, *args: Any, batch: int, **options: Any) -> None:
        if sys.platform != "win32":
            os.nice(10)
        print_registers.apply((batch,), throw=True)
