import json
from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError, transaction

from trainees.classes.forms import ClassForm
from trainees.models import Class, Role, User
from trainees.rosters import enrol, read
from trainees.rosters.entries import DETAILS, Entry
from trainees.rosters.errors import MOST_BYTES, RosterError


class Command(BaseCommand):
    help = (
        "Enrol the trainees in a CSV or XLSX roster in a class, which is made if there is none of that name."
    )
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--class", dest="class_name", metavar="NAME", required=True)
        parser.add_argument(
            "--dry-run", action="store_true", help="print what was read as JSON; use no database"
        )
        parser.add_argument("--encoding", default="", help="such as cp1252, for a file that is not Unicode")
        parser.add_argument(
            "--instructor", metavar="STAFF_NUMBER", help="also give the class to this instructor"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            with Path(options["file"]).open("rb") as file:
                roster = read.from_file(file.read(MOST_BYTES + 1), options["encoding"])
            for note in roster.notes:
                self.stderr.write(note)
            if options["dry_run"]:
                self._print([_as_json(entry) for entry in roster.entries])
            else:
                self.stdout.write(_save(options["class_name"], roster.entries, options["instructor"]))
        except OSError as error:
            raise CommandError(f"Cannot read {options['file']}: {error.strerror}.") from error
        except RosterError as error:
            raise CommandError(f"Nothing was imported.\n{error}") from error
        except DatabaseError as error:
            raise CommandError(
                f"Cannot use the database: {error}. Run `migrate` or `serve` first."
            ) from error

    def _print(self, trainees: list[dict[str, str]]) -> None:
        # A console that is not UTF-8 gets escapes, which are the same JSON.
        escaped = (self.stdout.encoding or "utf-8").lower() != "utf-8"
        self.stdout.write(json.dumps(trainees, ensure_ascii=escaped, indent=2))


def _as_json(entry: Entry) -> dict[str, str]:
    return {field: value for field in ("staff_number", *DETAILS) if (value := getattr(entry, field))}


@transaction.atomic
def _save(name: str, entries: list[Entry], instructor: str | None) -> str:
    try:
        name = ClassForm.base_fields["name"].clean(" ".join(name.split()))
    except ValidationError as error:
        raise CommandError(f"--class: {error.messages[0]}") from error
    named = list(Class.objects.filter(name__iexact=name))
    if len(named) > 1:
        raise CommandError(f"{len(named)} classes are called {name}. Rename one, or import from its page.")
    group = named[0] if named else Class.objects.create(name=name)
    if instructor:
        found = User.objects.exclude(role=Role.TRAINEE).filter(
            staff_number=User.normalize_username(instructor)
        )
        if not found:
            raise CommandError(f"No instructor has the staff number {instructor}.")
        group.instructors.add(*found)
    return f"{group.name}: {enrol.summary(enrol.enrol(group, entries, by=None))}"
