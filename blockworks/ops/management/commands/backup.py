from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import Error

from blockworks.ops import backups, readiness


class Command(BaseCommand):
    help = "Write every account, run and mark to one file. The server may stay running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="a new file, such as monday.zip")

    def handle(self, *args: Any, **options: Any) -> None:
        readiness.require_database()
        path = options["file"]
        try:
            rows = backups.write(path)
        except backups.BackupError as reason:
            raise CommandError(str(reason)) from reason
        except OSError as error:
            raise CommandError(f"Cannot write {path}: {error.strerror}.") from error
        except Error as error:
            raise CommandError(f"Cannot read {readiness.database_location()}: {error}.") from error
        self.stdout.write(f"Wrote {rows} rows from {readiness.database_location()} to {path}")
