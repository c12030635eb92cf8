import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from assessments.instructor.custom_drills import files


class Command(BaseCommand):
    help = "Check an exported drill file, and print what it holds as JSON. Nothing is saved."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            with file.open("rb") as opened:
                found = asdict(files.read(opened.read(files.MOST_BYTES + 1)))
        except (OSError, files.BadFile) as error:
            raise CommandError(error) from None
        if found.pop("guessed"):
            self.stderr.write("The file is not Unicode, and was read as Windows-1252. Check the names.")
        self.stdout.write(json.dumps(found, indent=2, sort_keys=True))
