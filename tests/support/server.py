"""The real server, as a user starts it, on a free loopback port."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path

import pytest

MANAGE = Path(__file__).parents[2] / "manage.py"
# scripts/try-wheel names a `blockworks` command that is installed outside the checkout.
INSTALLED = os.environ.get("TEST_INSTALLED_COMMAND")


def environment(data, **extra):
    ours = ("BLOCKWORKS_", "DJANGO_", "DATABASE_URL", "REDIS_URL")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    return {**inherited, "BLOCKWORKS_DATA": str(data), **extra}


class Server:
    """`url` has no trailing slash. `setup_link` is None once there is an administrator."""

    def __init__(self, folder, *arguments, **env):
        self.arguments = arguments
        self.data = folder / "data"
        self.env = environment(self.data, **env)
        self.port = 0
        self._log = folder / "server.log"
        self._process = None

    @property
    def output(self):
        return self._log.read_text()

    def start(self):
        with self._log.open("a") as log:
            earlier = len(self.output)
            program = [INSTALLED] if INSTALLED else [sys.executable, MANAGE]
            command = [*program, "serve", "--port", str(self.port), *self.arguments]
            self._process = subprocess.Popen(command, env=self.env, stdout=log, stderr=log)
        deadline = time.monotonic() + 120
        while "Ctrl+C" not in (said := self.output[earlier:]):
            if self._process.poll() is not None or time.monotonic() > deadline:
                self.stop()
                pytest.fail(f"The server did not start:\n{self.output}")
            time.sleep(0.05)
        self.url, port = re.search(r"is at (http://127\.0\.0\.1:(\d+))/", said).groups()
        self.port = int(port)
        link = re.search(r"http://\S+/setup/\S+", said)
        self.setup_link = link and link.group()

    def stop(self, *, crash=False):
        if self._process is None:
            return
        if not crash:
            self._process.terminate()
            try:
                self._process.wait(15)
            except subprocess.TimeoutExpired:
                print("The server had to be killed.")
        self._process.kill()
        self._process.wait()

    def restart(self, *, crash=False):
        """Come back on the same port with the same data."""
        self.stop(crash=crash)
        self.start()


@pytest.fixture
def start_server(tmp_path_factory):
    """Starts a server with the given arguments and environment variables."""
    servers = []

    def start(*arguments, **env):
        servers.append(server := Server(tmp_path_factory.mktemp("server"), *arguments, **env))
        server.start()
        return server

    yield start
    for server in servers:
        server.stop()
        print(server.output)


@pytest.fixture
def server(start_server):
    return start_server()
