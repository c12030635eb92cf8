"""A desk with no page: a real socket that comes back and sends again as static/desk/socket.js does."""

import itertools
import json
import time
from contextlib import suppress

from websockets.exceptions import WebSocketException
from websockets.sync.client import connect

from tests.support.services import PATIENCE, wait_for

LOST = (WebSocketException, OSError)


class Seat:
    ids = itertools.count()

    def __init__(self, web, run, letter):
        self.web, self.run, self.run_id, self.letter = web, run, run["id"], letter
        self.socket, self.seq, self.view = None, 0, None
        self.notices, self.acknowledged = [], {}
        self.come_back()

    def _connect(self):
        with suppress(*LOST):
            self.socket = connect(
                f"ws://127.0.0.1:{self.web.port}/ws/runs/{self.run_id}/{self.letter}/",
                origin=self.web.url,
                additional_headers={"Cookie": self.run["cookies"][self.letter]},
                proxy=None,
                ping_interval=None,
                max_queue=None,
                close_timeout=1,
            ).__enter__()
            return self.until("state")

    def come_back(self):
        self.hang_up()
        wait_for(self._connect, f"{self.letter}'s socket to open")

    def hang_up(self):
        if self.socket:
            self.socket.close()

    def send(self, message):
        self.socket.send(json.dumps(message))

    def next(self, timeout=PATIENCE):
        message = json.loads(self.socket.recv(timeout))
        if message["type"] == "update":
            assert message["seq"] == self.seq + 1
            self.notices += message["notices"]
        if message["type"] in ("state", "update"):
            self.seq, self.view = message["seq"], message.get("view", self.view)
        if message["type"] == "ack":
            assert self.acknowledged.setdefault(message["id"], message["seq"]) == message["seq"]
        assert message["type"] != "error", message
        return message

    def until(self, kind, id=None):
        while (message := self.next())["type"] != kind or (id and message["id"] != id):
            pass
        return message

    def hear_up_to(self, seq):
        """By pushes alone, so this fails if the processes do not reach each other."""
        while self.seq < seq:
            self.next()

    def ask(self, message, answer):
        def answered():
            try:
                self.send(message)
                return self.until(answer, message.get("id"))
            except LOST:
                self.come_back()
                message["stamp"] = 1000 * time.monotonic()

        return wait_for(answered, f"an answer to {message}")

    def message(self, verb, what="", args=None, stamp=None):
        end = "X:Y" if self.letter == "X" else "Y:X"
        act = {"type": "act", "id": f"t{next(self.ids)}", "end": end, "verb": verb, "what": what}
        return act | {"args": args or {}, "stamp": 1000 * (stamp or time.monotonic())}

    def act(self, *words):
        return self.ask(self.message(*words), "ack")["seq"]

    def ring(self, beats, hold=False):
        """All at once and stamped ahead, so that a stall in this process cannot change the code."""
        wait = self.view["rhythm"]["prolong" if hold else "silence"]
        moves = (["down", "up"] * beats)[: -1 if hold else None]
        now = time.monotonic()
        messages = [self.message("plunger", what, stamp=now) for what in moves]
        for message in [*messages, last := self.message("plunger", "settle", stamp=now + wait + 0.01)]:
            self.send(message)
        seq = self.until("ack", last["id"])["seq"]
        time.sleep(max(0, now + wait + 0.02 - time.monotonic()))
        return seq
