"""A backup that either database can read: a zip with one file of JSON rows for each table."""

import base64
import json
import os
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from django.apps import apps
from django.core.exceptions import ValidationError
from django.core.management.color import no_style
from django.db import Error, connection, models, transaction
from django.db.migrations.loader import MigrationLoader

FORMAT = 1
MANIFEST = "blockworks.json"
BATCH = 100
# Migrating rebuilds the first two apps' rows. The rest matter only to a running server.
NOT_KEPT = {"auth", "contenttypes", "axes", "blockworks.presence", "trainees.setupkey"}

Table = type[models.Model]


class Refused(Exception):
    pass


def tables() -> list[Table]:
    every = apps.get_models(include_auto_created=True)
    return [table for table in every if not {table._meta.app_label, table._meta.label_lower} & NOT_KEPT]


def _columns(table: Table) -> list[Any]:
    return list(table._meta.concrete_fields)


def _schema(*, applied: bool) -> list[str]:
    loader = MigrationLoader(connection)
    ours = {table._meta.app_label for table in tables()}
    known = loader.applied_migrations if applied else loader.disk_migrations
    return sorted(f"{app}.{name}" for app, name in known if app in ours)


def _as_text(value: Any) -> str:
    # Django's own encoder would cut a time to milliseconds.
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


@contextmanager
def _one_moment() -> Iterator[None]:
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
        raise Refused(f"{path} exists already. Choose another name.")
    schema = _schema(applied=True)
    if not schema:
        raise Refused("This database has never been used. Check BLOCKWORKS_DATA and DATABASE_URL.")
    if schema != _schema(applied=False):
        raise Refused("This database is of another version. Back up with that one, or run `migrate` first.")
    with tempfile.TemporaryDirectory(dir=path.parent) as aside:
        draft = Path(aside) / "backup"
        draft.touch(0o600)
        with ZipFile(draft, "w", ZIP_DEFLATED) as archive, _one_moment():
            counts = {table._meta.label_lower: _dump(table, archive) for table in tables()}
            archive.writestr(MANIFEST, json.dumps({"format": FORMAT, "schema": schema, "rows": counts}))
        with draft.open("r+b") as written:
            os.fsync(written.fileno())
        draft.replace(path)
    return sum(counts.values())


def _dump(table: Table, archive: ZipFile) -> int:
    names = [column.attname for column in _columns(table)]
    count = 0
    with archive.open(f"{table._meta.label_lower}.jsonl", "w", force_zip64=True) as file:
        for row in table._base_manager.order_by("pk").values(*names).iterator(BATCH):
            file.write(json.dumps(row, default=_as_text).encode() + b"\n")
            count += 1
    return count


def restore(path: Path, *, replace: bool) -> int:
    """All or nothing, into a migrated database. Returns the number of rows."""
    try:
        with ZipFile(path) as archive, transaction.atomic():
            manifest = json.loads(archive.read(MANIFEST))
            if (manifest["format"], manifest["schema"]) != (FORMAT, _schema(applied=True)):
                raise Refused(f"{path} was made by another version. Restore it with that one, then upgrade.")
            _make_room(replace)
            counts = {table._meta.label_lower: _load(table, archive) for table in tables()}
            if counts != manifest["rows"]:
                raise ValueError("rows are missing")
            with connection.cursor() as cursor:
                for statement in connection.ops.sequence_reset_sql(no_style(), tables()):
                    cursor.execute(statement)
    except (BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, ValidationError) as error:
        raise Refused(f"{path} is not a whole Blockworks backup ({error}). Nothing was changed.") from error
    except Error as error:
        raise Refused(f"The database refused {path} ({error}). Nothing was changed.") from error
    return sum(counts.values())


def _make_room(replace: bool) -> None:
    # A visitor who only opened a page has left a session, which is nobody's work.
    if not replace and any(t._base_manager.exists() for t in tables() if t._meta.app_label != "sessions"):
        raise Refused("This database holds accounts or runs already. Add --replace to delete them.")
    with connection.cursor() as cursor:
        for table in apps.get_models(include_auto_created=True):
            if table._meta.app_label not in ("auth", "contenttypes"):
                cursor.execute(f"DELETE FROM {connection.ops.quote_name(table._meta.db_table)}")


def _load(table: Table, archive: ZipFile) -> int:
    """By plain SQL, since saving a model would stamp today's date on it."""
    columns, quote = _columns(table), connection.ops.quote_name
    names = ", ".join(quote(column.column) for column in columns)
    insert = (
        f"INSERT INTO {quote(table._meta.db_table)} ({names}) VALUES ({', '.join(['%s'] * len(columns))})"
    )
    count = 0
    with archive.open(f"{table._meta.label_lower}.jsonl") as file, connection.cursor() as cursor:
        while rows := [json.loads(line) for line in islice(file, BATCH)]:
            values = [
                [c.get_db_prep_save(c.to_python(row[c.attname]), connection) for c in columns] for row in rows
            ]
            cursor.executemany(insert, values)
            count += len(rows)
    return count
