"""Plain SQL for the few statements on an act's path. The ORM takes longer to build one than the database to run it."""

from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connection, connections

# Without a UUID type, Django keeps the 32 digits alone.
_NATIVE_UUIDS = connection.vendor == "postgresql"


def key(run_id: UUID) -> UUID | str:
    return run_id if _NATIVE_UUIDS else run_id.hex


def write(statement: str, *values: Any) -> int:
    """The number of rows changed."""
    with connections[DEFAULT_DB_ALIAS].cursor() as cursor:
        cursor.execute(statement, values)
        return int(cursor.rowcount)


def read(statement: str, *values: Any) -> Sequence[tuple[Any, ...]]:
    with connections[DEFAULT_DB_ALIAS].cursor() as cursor:
        cursor.execute(statement, values)
        return list(cursor.fetchall())
