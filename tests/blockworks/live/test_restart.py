"""The real server, killed in the middle of a run."""

import json
import subprocess
import sys

import pytest
from django.conf import settings
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from tests.blockworks.live.support import SNAPSHOT, START
from tests.support.server import MANAGE

SEAT_A_GUEST = """
import json, sys
from django.contrib.sessions.backends.db import SessionStore
from blockworks.live import runs, seats
run, session = runs.create(json.load(sys.stdin)), SessionStore()
for letter in "XY":
    seats.take(run, letter, seats.Visitor(session=session))
session.save()
print(run.pk, session.session_key)
"""


def until(socket, wanted):
    while not wanted(message := json.loads(socket.recv(30))):
        pass
    return message


def act(socket, id, verb, what="", stamp=0, **args):
    socket.send(
        json.dumps({"type": "act", "id": id, "stamp": stamp, "verb": verb, "what": what, "args": args})
    )
    return until(socket, lambda message: message["type"] in ("ack", "error"))


def test_a_killed_server_resumes_the_run_with_nothing_lost_or_done_twice(server):
    layout = SNAPSHOT["layout"]
    snapshot = {**SNAPSHOT, "layout": {**layout, "habits": {**layout["habits"], "leaving": 4}}}
    command = [sys.executable, MANAGE, "shell", "-v", "0", "-c", SEAT_A_GUEST]
    run, session = subprocess.check_output(
        command, input=json.dumps(snapshot), env=server.env, text=True
    ).split()

    def desk(seat, origin=server.url):
        cookie = {"Cookie": f"{settings.SESSION_COOKIE_NAME}={session}"}
        address = f"ws://127.0.0.1:{server.port}/ws/runs/{run}/{seat}/"
        return connect(address, origin=origin, additional_headers=cookie, proxy=None)

    with pytest.raises(InvalidStatus, match="403"), desk("X", "http://elsewhere.example"):
        pass
    with desk("X") as x:
        written = act(x, "1", "write", "1", remarks="Before the power cut")
        act(x, "2", "key", "in")
        act(x, "3", "plunger", "down")
        act(x, "4", "plunger", "settle", stamp=900)
        act(x, "5", "train", "start")
        server.restart(crash=True)

    with desk("X") as x:
        state = json.loads(x.recv(30))
        assert state["present"] == {"X": True, "Y": False}
        assert not state["view"]["ends"]["X:Y"]["plunger"]
        (train,) = state["view"]["trains"]
        assert START < train["since"] <= state["clock"]["time"] < train["until"]
        until(x, lambda message: message["view"]["trains"][0]["phase"] == "section")
        assert act(x, "1", "write", "1", remarks="Before the power cut") == written
        x.send('{"type": "sync"}')
        state = until(x, lambda message: message["type"] == "state")
    assert [entry["text"] for entry in state["rows"][0]["entries"]] == ["Before the power cut"]
    assert [n["what"] for n in state["notices"] if n["kind"] == "movement"] == ["leaving", "section"]
    server.stop()
    assert "Traceback" not in server.output
