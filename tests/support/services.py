"""A PostgreSQL, a Redis and a worker of the tests' own, on free loopback ports, to be killed at will."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psycopg
import pytest
import redis

from tests.support.server import MANAGE

PATIENCE = 60


def wait_for(found, what):
    deadline = time.monotonic() + PATIENCE
    while not (answer := found()):
        assert time.monotonic() < deadline, f"Waited {PATIENCE} s for {what}."
        time.sleep(0.05)
    return answer


def program(name):
    # Debian keeps the server's programs off the path.
    found = shutil.which(name) or max(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), default=None)
    return found or pytest.skip(f"{name} was not found: install PostgreSQL and Redis")


def reserve_port():
    """Bound but not listening: it refuses callers, and no other socket is given it while its server is down."""
    holder = socket.socket()
    holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    holder.bind(("127.0.0.1", 0))
    port = holder.getsockname()[1]
    if sys.platform != "linux":
        holder.close()  # Only Linux lets the server share it.
    return holder, port


class Postgres:
    def __init__(self):
        self._initdb, self._pg_ctl = program("initdb"), program("pg_ctl")
        self._holder, self._port = reserve_port()
        self.url = f"postgresql://postgres@127.0.0.1:{self._port}/postgres"
        # PostgreSQL will not run as root, and its own user cannot enter pytest's folders.
        self._user = "postgres" if os.geteuid() == 0 else None
        self._folder = Path(tempfile.mkdtemp(prefix="blockworks-postgres-"))
        if self._user:
            shutil.chown(self._folder, self._user)

    def _run(self, *command):
        done = subprocess.run(
            [*command, "-D", "data"],
            cwd=self._folder,
            user=self._user,
            capture_output=True,
            text=True,
            check=False,
        )
        assert done.returncode == 0, done.stdout + done.stderr

    def start(self):
        if not (self._folder / "data").exists():
            self._run(
                self._initdb, "--no-sync", "--auth=trust", "--username=postgres", "-E", "UTF8", "--locale=C"
            )
        # Only its processes are killed, so what it has written is safe without fsync.
        options = (
            f"-p {self._port} -h 127.0.0.1 -c unix_socket_directories= -c fsync=off -c shared_buffers=16MB"
        )
        self._run(self._pg_ctl, "start", "--wait", "--log", "log", "-o", options)

    def stop(self):
        """With no checkpoint and no farewell to its clients."""
        if (self._folder / "data" / "postmaster.pid").exists():
            self._run(self._pg_ctl, "stop", "--wait", "--mode", "immediate")

    def rows(self, query, *params):
        with psycopg.connect(self.url, row_factory=psycopg.rows.namedtuple_row) as connection:
            return connection.execute(query, params).fetchall()

    def close(self):
        self.stop()
        self._holder.close()
        shutil.rmtree(self._folder, ignore_errors=True)


class Redis:
    """Keeps nothing across a restart."""

    def __init__(self, folder):
        self._program, self._folder, self._process = program("redis-server"), folder, None
        self._holder, self._port = reserve_port()
        self.url = f"redis://127.0.0.1:{self._port}/0"

    def _answers(self):
        with suppress(redis.RedisError), redis.Redis.from_url(self.url) as client:
            return client.ping()

    def listeners(self, pattern):
        with redis.Redis.from_url(self.url) as client:
            return sum(count for _, count in client.pubsub_numsub(*client.pubsub_channels(pattern)))

    def start(self):
        command = [self._program, "--bind", "127.0.0.1", "--port", str(self._port), "--save", ""]
        self._process = subprocess.Popen(command, cwd=self._folder, stdout=subprocess.DEVNULL)
        wait_for(self._answers, "Redis to start")

    def stop(self):
        if self._process:
            self._process.kill()
            self._process.wait()

    def close(self):
        self.stop()
        self._holder.close()


class Worker:
    def __init__(self, folder, env):
        self.log = folder / "worker.log"
        with self.log.open("w") as log:
            command = [sys.executable, MANAGE, "worker", "--concurrency", "1"]
            self._process = subprocess.Popen(command, env=env, stdout=log, stderr=log, start_new_session=True)

    def close(self):
        with suppress(ProcessLookupError):
            os.killpg(self._process.pid, 9)
        self._process.wait()
