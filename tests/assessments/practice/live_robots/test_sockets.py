"""Robots, the coach and a watcher on the real server."""

import json
import subprocess
import sys

from django.conf import settings
from websockets.sync.client import connect

from tests.blockworks.live.test_restart import act, until
from tests.support.server import MANAGE

MAKE_RUNS = """
from django.contrib.sessions.backends.db import SessionStore
from assessments.content.drills.catalogue import build
from blockworks.live import runs, seats
drill, session = build("neale-ball/send-train", None, {"variant": "stopping"}), SessionStore()
visitor = seats.Visitor(session=session)
for mode in ("learn", "practise", "exam"):
    run = runs.create(drill, mode)
    seats.take(run, "X", visitor)
    seats.seat_robot(run, "Y")
    print(run.pk)
print(runs.create(drill, "watch", visitor).pk)
session.save()
print(session.session_key)
"""


def hint(socket):
    socket.send('{"type": "hint"}')
    return until(socket, lambda message: message["type"] in ("coach", "error"))


def far_bells(message):
    return [n["code"] for n in message.get("notices", []) if n["kind"] == "bell" and not n["own"]]


def test_each_mode_has_its_robots_and_coach_and_a_robot_outlives_a_crash(server):
    command = [sys.executable, MANAGE, "shell", "-v", "0", "-c", MAKE_RUNS]
    learn, practise, exam, watch, key = subprocess.check_output(command, env=server.env, text=True).split()

    def desk(run):
        cookie = {"Cookie": f"{settings.SESSION_COOKIE_NAME}={key}"}
        address = f"ws://127.0.0.1:{server.port}/ws/runs/{run}/X/"
        return connect(address, origin=server.url, additional_headers=cookie, proxy=None)

    with desk(practise) as x:
        assert "coach" not in json.loads(x.recv(30))
        assert hint(x)["coach"]["control"] == "key in"
    with desk(exam) as x:
        assert hint(x)["reason"] == "There are no hints in an exam."
    with desk(watch) as x:
        state = json.loads(x.recv(30))
        assert (state["robots"], state["clock"]["speed"]) == (["X", "Y"], 1)
        assert "watching" in act(x, "1", "key", "in")["reason"]
        assert act(x, "2", "skip")["type"] == "ack"
        until(x, far_bells)

    with desk(learn) as x:
        state = json.loads(x.recv(30))
        assert (state["present"], state["robots"]) == ({"X": True, "Y": True}, ["Y"])
        assert state["coach"]["control"] == "key in"
        act(x, "1", "key", "in")
        act(x, "2", "plunger", "down")
        act(x, "3", "plunger", "up", stamp=100)
        act(x, "4", "plunger", "settle", stamp=2200)
        server.restart(crash=True)
    with desk(learn) as x:
        answer = until(x, far_bells)
        assert far_bells(answer) == ["1"]
        assert [n["kind"] for n in answer["notices"]].count("beat") == 1
        assert answer["coach"]["act"]["verb"] == "say"
        act(x, "5", "sign-off")
        until(x, lambda message: message["view"]["over"])
    server.stop()
    assert "Traceback" not in server.output
