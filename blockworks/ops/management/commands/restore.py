from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from blockworks.ops import backups, readiness


class Command(BaseCommand):
    help = "Load a backup into SQLite or PostgreSQL, whichever it came from. Stop every server first."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="a file that `backup` wrote")
        parser.add_argument("--replace", action="store_true", help="delete what the database holds now")

    def handle(self, *args: Any, **options: Any) -> None:
        path = options["file"]
        if not path.is_file():
            raise CommandError(f"There is no file {path}.")
        readiness.require_database()
        try:
            backups.readable(path)
            with readiness.startup_lock():
                readiness.migrate()
                rows = backups.restore(path, replace=options["replace"])
        except backups.BackupError as reason:
            raise CommandError(str(reason)) from reason
        except OSError as error:
            raise CommandError(f"Cannot read {path}: {error.strerror}.") from error
        self.stdout.write(f"Restored {rows} rows to {readiness.database_location()}")
