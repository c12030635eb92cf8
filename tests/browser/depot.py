"""Makes runs in a server's database, so that a test can begin at the desk of any drill."""

import json
import os
import subprocess
import sys

from tests.support.server import MANAGE

# Just longer than a pause. At the usual two seconds, most of a test is spent waiting for codes to end.
BRISK_SILENCE = 0.8


class Depot:
    """The work is done in a process of its own, which has the server's settings and not the tests'."""

    def __init__(self, server):
        self._process = subprocess.Popen(
            [sys.executable, "-m", "tests.browser.depot"],
            cwd=MANAGE.parent,
            env=server.env,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def run(self, drill, mode="practise", robots="", seed=7, speed=1, **options):
        """The path at which to join a new run."""
        print(json.dumps([drill, mode, robots, seed, speed, options]), file=self._process.stdin, flush=True)
        path = self._process.stdout.readline().strip()
        assert path, f"No run of {drill} could be made."
        return path

    def close(self):
        self._process.communicate()


def serve():
    import django

    os.environ["DJANGO_SETTINGS_MODULE"] = "blockworks.site.settings"
    django.setup()
    from django.db import transaction
    from django.urls import reverse

    from assessments.drills import catalogue
    from blockworks.live import clock, runs, seats

    for request in sys.stdin:
        drill, mode, robots, seed, speed, options = json.loads(request)
        snapshot = catalogue.build(drill, seed, options)
        snapshot["layout"]["habits"]["silence"] = BRISK_SILENCE
        with transaction.atomic():
            run = runs.create(snapshot, mode)
            for letter in robots:
                seats.seat_robot(run, letter)
            if speed != 1:
                clock.set_speed(run.pk, speed)
        print(reverse("join", args=[run.code]), flush=True)


if __name__ == "__main__":
    serve()
