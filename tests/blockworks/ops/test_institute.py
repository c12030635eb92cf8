"""Several web processes and a worker, as compose.yaml starts them."""

import json
import secrets
import subprocess
import sys
import time

import psycopg

from tests.blockworks.ops.test_serving import fetch, manage
from tests.support.server import MANAGE

END_A_RUN = """
from django.test import Client
from assessments.instructor.records import tasks
from assessments.models import Attempt
from blockworks.live import runs
from tests.access.world import World
world = World()
world.ended_run
tasks.print_soon(world.group, Attempt.objects.filter(seat__letter="X"), False)
runs.end(world.new_run())
client = Client()
client.force_login(world.owner)
print(client.cookies["blockworks_session"].value)
"""


def test_hosts_share_a_sign_in_and_a_worker_marks_and_prints(new_database, own_redis, start_server, tmp_path):
    env = {"DATABASE_URL": new_database(), **own_redis, "BLOCKWORKS_SECRET_KEY": secrets.token_urlsafe(50)}
    server = start_server("--workers", "2", **env)
    assert json.loads(fetch(server, "/health/")[1]) == {"status": "ok", "database": "ok", "redis": "ok"}

    # Another host has another data folder.
    made = manage(tmp_path / "other", "shell", "-v", "0", "-c", END_A_RUN, **env)
    assert made.returncode == 0, made.stderr
    assert (
        b"Private Owner" in fetch(server, "/history/", Cookie=f"blockworks_session={made.stdout.strip()}")[1]
    )

    with psycopg.connect(env["DATABASE_URL"], autocommit=True) as database:

        def progress():
            marked = "SELECT count(DISTINCT run_id) FROM assessments_attempt JOIN blockworks_seat s ON s.id = seat_id"
            return database.execute(f"SELECT ({marked}), substr(pdf, 1, 4) FROM records_batch").fetchone()

        assert progress() == (1, b"")
        worker = subprocess.Popen([sys.executable, MANAGE, "worker"], env=server.env)
        try:
            deadline = time.monotonic() + 120
            while progress() != (2, b"%PDF") and time.monotonic() < deadline and worker.poll() is None:
                time.sleep(0.1)
            assert progress() == (2, b"%PDF")
        finally:
            worker.terminate()
            worker.wait(60)
    server.stop()
    assert "Traceback" not in server.output
