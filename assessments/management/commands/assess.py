import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from assessments.attempts.reasons import percent_done
from assessments.content.formats.results import SeatResult
from assessments.transcripts.play import assessed
from assessments.transcripts.read import LARGEST_FILE, Unreadable, decode
from blockworks.datafiles import as_json

CAUSES = {"vital": "vital step missed", "register": "register mostly false", "unfinished": "not finished"}


def _verdict(seat: SeatResult) -> str:
    if seat.passed:
        return "passed"
    if seat.void:
        return "void (cut short by somebody else)"
    causes = ", ".join(CAUSES[cause] for cause in seat.failed_by or () if cause in CAUSES)
    return f"not passed ({causes})" if causes else "not passed"


def _marks(seat: SeatResult) -> str:
    if not seat.began:
        return "not begun, so no marks"
    marks = f"score {seat.score}, procedure {seat.procedure}, register {seat.register}"
    return marks if seat.finished else f"{marks}; {percent_done(seat.completed or 0)}% done"


class Command(BaseCommand):
    help = "Mark a transcript. Exits 0 whatever the verdict, and 2 if the file cannot be read."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--json", action="store_true", help="print the whole assessment as JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        path = options["file"]
        try:
            with path.open("rb") as file:
                data = file.read(LARGEST_FILE + 1)
        except OSError as error:
            raise CommandError(f"{path}: {error.strerror}", returncode=2) from error
        try:
            result = assessed(decode(data))
        except Unreadable as error:
            raise CommandError(f"{path}: {error}", returncode=2) from error
        if options["json"]:
            self.stdout.write(json.dumps(as_json(result), indent=1))
            return
        self.stdout.write(result.drill)
        for refusal in result.refused or ():
            self.stdout.write(f"line {refusal['line']} refused: {refusal['reason']}")
        for name, seat in result.seats.items():
            self.stdout.write(f"\n{name}: {_verdict(seat)}; {_marks(seat)}")
            for finding in seat.findings:
                where = f"line {finding.line}, " if finding.line else ""
                where += "vital, " if finding.vital else ""
                self.stdout.write(
                    f"  {finding.severity} {finding.kind} ({where}{finding.rule}): {finding.text}"
                )
