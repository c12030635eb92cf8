"""A throwaway installation: its own data folder, database, names in Redis and processes."""

import os
import re
import secrets
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import parse_qsl, urlencode, urlsplit

import django
from django.core.management import call_command
from django.db import connection

STARTING = 120


class Failed(Exception):
    """The benchmark could not be run, for this reason."""


@contextmanager
def _own_database(url: str, name: str) -> Iterator[None]:
    import psycopg

    def order(statement: str) -> None:
        with psycopg.connect(url, autocommit=True, connect_timeout=5) as server:
            server.execute(statement)

    try:
        order(f"CREATE DATABASE {name}")
    except psycopg.Error as error:
        raise Failed(f"DATABASE_URL must name a PostgreSQL user who may create a database: {error}") from None
    parts = urlsplit(url)
    query = urlencode([pair for pair in parse_qsl(parts.query) if pair[0] != "dbname"])
    os.environ["DATABASE_URL"] = f"{parts.scheme}://{parts.netloc}/{name}?{query}".rstrip("?")
    try:
        yield
    finally:
        order(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def _own_keys(url: str, name: str) -> Iterator[None]:
    import redis

    try:
        (server := redis.Redis.from_url(url, socket_connect_timeout=5)).ping()
    except (redis.RedisError, ValueError) as error:
        raise Failed(f"REDIS_URL cannot be used: {error}") from None
    try:
        yield
    finally:
        for key in server.scan_iter(f"{name}*"):
            server.delete(key)


@contextmanager
def installed() -> Iterator[None]:
    """Sets Django up in this process. Import whatever needs models inside it."""
    name = f"blockworks_bench_{secrets.token_hex(4)}"
    with ExitStack() as stack:
        for variable in [each for each in os.environ if each.startswith("BLOCKWORKS_")]:
            del os.environ[variable]
        os.environ["BLOCKWORKS_DATA"] = stack.enter_context(TemporaryDirectory(prefix=name))
        os.environ.update(DJANGO_SETTINGS_MODULE="blockworks.site.settings", BLOCKWORKS_REDIS_PREFIX=name)
        if url := os.environ.get("DATABASE_URL"):
            stack.enter_context(_own_database(url, name))
        if url := os.environ.get("REDIS_URL"):
            stack.enter_context(_own_keys(url, name))
        from blockworks.site import paths

        paths.prepare_data_folder()
        django.setup()
        stack.callback(lambda: connection.close())
        call_command("migrate", interactive=False, verbosity=0)
        if connection.vendor == "postgresql":
            # For this connection alone, which only sets runs up. The servers commit as they always do.
            connection.cursor().execute("SET synchronous_commit = off")
        yield


@contextmanager
def _process(*arguments: str) -> Iterator[tuple["subprocess.Popen[bytes]", Path]]:
    log = Path(os.environ["BLOCKWORKS_DATA"]) / f"{secrets.token_hex(4)}.log"
    with log.open("w") as output:
        process = subprocess.Popen([sys.executable, "-m", *arguments], stdout=output, stderr=output)
    try:
        yield process, log
    finally:
        process.terminate()
        try:
            process.wait(8)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()
        if "Traceback" in (said := log.read_text()):
            print(said[-3000:], file=sys.stderr)


def _port(process: "subprocess.Popen[bytes]", log: Path) -> int:
    deadline = time.monotonic() + STARTING
    while not (found := re.search(r"is at http://127\.0\.0\.1:(\d+)/", log.read_text())):
        if process.poll() is not None or time.monotonic() > deadline:
            raise Failed(f"The server did not start:\n{log.read_text()}")
        time.sleep(0.05)
    return int(found[1])


@contextmanager
def serving(processes: int = 1) -> Iterator[list[int]]:
    """Web processes, each on its own loopback port, and a worker if there is Redis."""
    shared = bool(os.environ.get("REDIS_URL"))
    if processes > 1 and not shared:
        raise Failed("Several processes need REDIS_URL.")
    with ExitStack() as stack:
        if shared:
            stack.enter_context(_process("blockworks.site", "worker"))
        command = "bench.server", "--host", "127.0.0.1", "--port", "0"
        yield [_port(*stack.enter_context(_process(*command))) for _ in range(processes)]
