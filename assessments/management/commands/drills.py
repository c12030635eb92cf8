import json
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from assessments.content.drills.catalogue import drills


class Command(BaseCommand):
    help = "List the drills."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--json", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        if options["json"]:
            listed = [{"id": d.id, "title": d.title, "seats": d.seats, "rules": d.rules} for d in drills()]
            self.stdout.write(json.dumps(listed, indent=1))
            return
        for drill in drills():
            self.stdout.write(f"{drill.id:34} {drill.title} ({', '.join(drill.rules)})")
