"""A backup that either database can read: a zip with one file of JSON rows for each table."""

import base64
import json
import os
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from django.apps import apps
from django.apps.registry import Apps
from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management.color import no_style
from django.db import Error, connection, connections, models, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.loader import MigrationLoader

from blockworks.ops import scratch

FORMAT = 1
MANIFEST = "blockworks.json"
BATCH = 100
# Migrating rebuilds the first two apps' rows. The rest matter only to a running server.
NOT_KEPT = {"auth", "contenttypes", "axes", "blockworks.presence", "trainees.setupkey"}

Table = type[models.Model]


class BackupError(Exception):
    """No backup was written or restored. The message says why."""


@dataclass(frozen=True)
class Manifest:
    format: int
    # The migrations that had been applied, and the number of rows in each table.
    schema: list[str]
    rows: dict[str, int]


def tables(registry: Apps = apps) -> list[Table]:
    every = registry.get_models(include_auto_created=True)
    return [table for table in every if not {table._meta.app_label, table._meta.label_lower} & NOT_KEPT]


def _columns(table: Table) -> list[Any]:
    return list(table._meta.concrete_fields)


def _schema(*, applied: bool) -> list[str]:
    loader = MigrationLoader(connection if applied else None)
    ours = {table._meta.app_label for table in tables()}
    known = loader.applied_migrations if applied else loader.disk_migrations
    return sorted(f"{app}.{name}" for app, name in known if app in ours)


def _as_text(value: Any) -> str:
    # Django's own encoder would cut a time to milliseconds.
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


@contextmanager
def _consistent_read() -> Iterator[None]:
    """Every table as it stood at one instant, while the server goes on writing."""
    connection.ensure_connection()
    if connection.vendor == "sqlite":
        connection.transaction_mode = None  # type: ignore[attr-defined]  # Take no write lock.
    with transaction.atomic(durable=True), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
        yield


def write(path: Path) -> int:
    """Returns the number of rows. The file appears whole or not at all, for its owner's eyes only."""
    if path.exists():
        raise BackupError(f"{path} exists already. Choose another name.")
    schema = _schema(applied=True)
    if not schema:
        raise BackupError("This database has never been used. Check BLOCKWORKS_DATA and DATABASE_URL.")
    if schema != _schema(applied=False):
        raise BackupError(
            "This database is of another version. Back up with that one, or run `migrate` first."
        )
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder) / "backup"
        draft.touch(0o600)
        with _consistent_read():
            rows = _dump_all(draft, connection.alias)
        with draft.open("r+b") as written:
            os.fsync(written.fileno())
        draft.replace(path)
    return rows


def _dump_all(path: Path, alias: str) -> int:
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        counts = {table._meta.label_lower: _dump(table, archive, alias) for table in tables()}
        archive.writestr(MANIFEST, json.dumps(asdict(Manifest(FORMAT, _schema(applied=False), counts))))
    return sum(counts.values())


def _dump(table: Table, archive: ZipFile, alias: str) -> int:
    names = [column.attname for column in _columns(table)]
    count = 0
    with archive.open(f"{table._meta.label_lower}.jsonl", "w", force_zip64=True) as file:
        for row in table._base_manager.using(alias).order_by("pk").values(*names).iterator(BATCH):
            file.write(json.dumps(row, default=_as_text).encode() + b"\n")
            count += 1
    return count


@contextmanager
def _refusing(path: Path) -> Iterator[None]:
    try:
        yield
    except (BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, ValidationError) as error:
        raise BackupError(
            f"{path} is not a whole Blockworks backup ({error}). Nothing was changed."
        ) from error
    except Error as error:
        raise BackupError(f"The database refused {path} ({error}). Nothing was changed.") from error


def readable(path: Path) -> Manifest:
    """Refuses a later release's backup, without opening the database."""
    with _refusing(path), ZipFile(path) as archive:
        stored = json.loads(archive.read(MANIFEST))
        if stored["format"] > FORMAT or not set(stored["schema"]) <= set(_schema(applied=False)):
            raise BackupError(
                f"{path} was made by a later version. Upgrade Blockworks first. Nothing was changed."
            )
        return Manifest(stored["format"], stored["schema"], stored["rows"])


@contextmanager
def _up_to_date(path: Path) -> Iterator[Path]:
    """An older backup is loaded at its own schema and migrated aside, so that a failure touches no real data."""
    schema, today = readable(path).schema, _schema(applied=False)
    if schema == today:
        yield path
        return
    with tempfile.TemporaryDirectory(dir=settings.DATA) as folder:
        upgraded = Path(folder) / "backup.zip"
        with scratch.database(Path(folder) / "scratch.sqlite3") as database:
            then = tables(scratch.migrate(database, schema))
            with transaction.atomic(using=database.alias):
                _load_all(path, then, database)
            scratch.migrate(database, today)
            _dump_all(upgraded, database.alias)
        yield upgraded


def restore(path: Path, *, replace: bool) -> int:
    """All or nothing, into a migrated database. Returns the number of rows."""
    if _schema(applied=True) != _schema(applied=False):
        raise BackupError("This database is of another version. Restore into a new one. Nothing was changed.")
    with _refusing(path), _up_to_date(path) as current, transaction.atomic():
        _empty_database(replace)
        return _load_all(current, tables(), connections[connection.alias])


def _empty_database(replace: bool) -> None:
    # A visitor who only opened a page has left a session, which is nobody's work.
    if not replace and any(t._base_manager.exists() for t in tables() if t._meta.app_label != "sessions"):
        raise BackupError("This database holds accounts or runs already. Add --replace to delete them.")
    with connection.cursor() as cursor:
        for table in apps.get_models(include_auto_created=True):
            if table._meta.app_label not in ("auth", "contenttypes"):
                cursor.execute(f"DELETE FROM {connection.ops.quote_name(table._meta.db_table)}")


def _load_all(path: Path, wanted: list[Table], into: BaseDatabaseWrapper) -> int:
    with ZipFile(path) as archive:
        counts = {table._meta.label_lower: _load(table, archive, into) for table in wanted}
    if counts != readable(path).rows:
        raise ValueError("rows are missing")
    with into.cursor() as cursor:
        for statement in into.ops.sequence_reset_sql(no_style(), wanted):
            cursor.execute(statement)
    return sum(counts.values())


def _load(table: Table, archive: ZipFile, into: BaseDatabaseWrapper) -> int:
    """By plain SQL, since saving a model would stamp today's date on it."""
    columns, quote = _columns(table), into.ops.quote_name
    names = ", ".join(quote(column.column) for column in columns)
    insert = (
        f"INSERT INTO {quote(table._meta.db_table)} ({names}) VALUES ({', '.join(['%s'] * len(columns))})"
    )
    count = 0
    with archive.open(f"{table._meta.label_lower}.jsonl") as file, into.cursor() as cursor:
        while rows := [json.loads(line) for line in islice(file, BATCH)]:
            values = [
                [c.get_db_prep_save(c.to_python(row[c.attname]), into) for c in columns] for row in rows
            ]
            cursor.executemany(insert, values)
            count += len(rows)
    return count
