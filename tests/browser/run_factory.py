"""Makes runs in a server's database, so that a test can begin at the desk of any drill."""

import json
import os
import subprocess
import sys

from tests.support.server import MANAGE

# At the usual rhythm, most of a test is spent waiting for codes to end. `Desk.tap` can keep to this one.
BRISK = {"pause": 0.2, "silence": 0.3, "prolong": 0.3}


class RunFactory:
    """The work is done in a process of its own, which has the server's settings and not the tests'."""

    def __init__(self, server):
        self._process = subprocess.Popen(
            [sys.executable, "-m", "tests.browser.run_factory"],
            cwd=MANAGE.parent,
            env=server.env,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def make(self, drill, mode="practise", robots="", seed=7, speed=1, habits=None, seated=False, **options):
        """A new run's `id` and `path`, and if it is `seated` the `cookies` of a guest at each seat."""
        request = [drill, mode, robots, seed, speed, BRISK | (habits or {}), seated, options]
        print(json.dumps(request), file=self._process.stdin, flush=True)
        answer = self._process.stdout.readline()
        assert answer, f"No run of {drill} could be made."
        return json.loads(answer)

    def run(self, drill, **terms):
        """The path at which to join a new run."""
        return self.make(drill, **terms)["path"]

    def close(self):
        self._process.communicate()


def serve():
    import django

    os.environ["DJANGO_SETTINGS_MODULE"] = "blockworks.site.settings"
    django.setup()
    from django.conf import settings
    from django.contrib.sessions.backends.db import SessionStore
    from django.db import connection, transaction
    from django.urls import reverse

    from assessments.content.drills import catalogue
    from blockworks.live import clock, runs, seats

    for request in sys.stdin:
        drill, mode, robots, seed, speed, habits, seated, options = json.loads(request)
        snapshot = catalogue.build(drill, seed, options)
        snapshot["layout"]["habits"] |= habits
        with transaction.atomic():
            run = runs.create(snapshot, mode)
            for letter in robots:
                seats.seat_robot(run, letter)
            if speed != 1:
                clock.set_speed(run.pk, speed)
        cookies = {}
        for letter in snapshot["seats"] if seated else ():
            seats.take(run, letter, seats.Visitor(session=(session := SessionStore())))
            session.save()
            cookies[letter] = f"{settings.SESSION_COOKIE_NAME}={session.session_key}"
        # The database may be restarted before the next request.
        connection.close()
        if connection.vendor == "postgresql":
            connection.close_pool()
        made = {"id": str(run.pk), "path": reverse("join", args=[run.code]), "cookies": cookies}
        print(json.dumps(made), flush=True)


if __name__ == "__main__":
    serve()
