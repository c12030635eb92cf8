"""What a command makes sure of before it starts work."""

from argparse import ArgumentTypeError
from collections.abc import Iterator
from contextlib import contextmanager
from urllib.parse import unquote, urlsplit

import redis
from django.conf import settings
from django.core.management import call_command
from django.core.management.base import CommandError
from django.db import DatabaseError, connection

_START_LOCK = 0x626C6F636B  # Any number will do, so long as every host uses it.


def process_count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 64:
        raise ArgumentTypeError(f"{text!r} is not a number of processes from 1 to 64")
    return int(text)


def database_location() -> str:
    if connection.vendor == "sqlite":
        return str(settings.DATA)
    return f"the PostgreSQL database {connection.settings_dict['NAME']}"


def _reason(error: Exception, password: str | None) -> str:
    reason = str(error).strip().partition("\n")[0].rstrip(".")
    return reason.replace(password, "***") if password else reason


def require_database() -> None:
    if connection.vendor == "sqlite":
        return
    import psycopg

    try:
        # Not through the pool, which would keep trying and then say only that it timed out.
        with psycopg.connect(**connection.get_connection_params()) as trial:
            encoding = trial.info.parameter_status("server_encoding")
    except (psycopg.Error, UnicodeError) as error:
        reason = _reason(error, connection.settings_dict["PASSWORD"])
        raise CommandError(f"Cannot use the database in DATABASE_URL: {reason}.") from None
    if encoding not in ("UTF8", "SQL_ASCII"):
        raise CommandError(f"The database in DATABASE_URL is encoded in {encoding}. Names need UTF8.")


def require_services() -> None:
    require_database()
    if not settings.REDIS_URL:
        return
    try:
        with redis.Redis.from_url(settings.REDIS_URL, socket_connect_timeout=5, socket_timeout=5) as trial:
            trial.ping()
    except (redis.RedisError, TypeError, ValueError) as error:
        reason = _reason(error, unquote(urlsplit(settings.REDIS_URL).password or ""))
        raise CommandError(f"Cannot use the Redis in REDIS_URL: {reason}.") from None


@contextmanager
def startup_lock() -> Iterator[None]:
    """Servers that start together on one PostgreSQL take turns."""
    if connection.vendor == "sqlite":
        yield
        return
    import psycopg

    with psycopg.connect(**connection.get_connection_params(), autocommit=True) as holder:
        holder.execute("SELECT pg_advisory_lock(%s)", [_START_LOCK])
        yield


def migrate() -> None:
    try:
        call_command("migrate", interactive=False, verbosity=0)
    except DatabaseError as error:
        place = settings.DATA if connection.vendor == "sqlite" else "DATABASE_URL"
        raise CommandError(f"Cannot use the database in {place}: {error}.") from error
