"""A small line, and a browser's side of the socket."""

import itertools
import json

from asgiref.testing import ApplicationCommunicator
from django.conf import settings

from assessments.content.drills.catalogue import build
from blockworks.live import runs
from blockworks.railway.acts import Act
from blockworks.site.asgi import application

START, LEAVING = 36000, 20


def end(seat, far, first):
    return {
        "id": f"{seat}:{far}",
        "seat": seat,
        "far": f"{far}:{seat}",
        "section": "X-Y",
        "side": "right",
        "direction": "up",
        "magazine": [f"X-Y/{first}", f"X-Y/{first + 1}"],
        "sheet": [f"{first}1", f"{first}7"],
    }


SNAPSHOT = {
    "id": "neale-ball/send-train",
    "title": "Send a train",
    "seed": None,
    "seats": ["X", "Y"],
    "layout": {
        "date": "2026-03-02",
        "start": START,
        "habits": {"pause": 0.7, "silence": 2.0, "prolong": 0.8, "leaving": LEAVING, "entering": 30},
        "book": build("neale-ball/send-train", None, {})["layout"]["book"],
        "facts": {},
        "script": {},
        "rows": [],
        "cues": [],
        "stations": [
            {"id": "X", "name": "Amravali", "code": "AMV"},
            {"id": "Y", "name": "Belgaon", "code": "BGN"},
        ],
        "sections": [
            {
                "id": "X-Y",
                "ends": ["X:Y", "Y:X"],
                "instrument": "neale-ball",
                "token_class": "A",
                "codes": "AMV-BGN",
                "running_time": 240,
            }
        ],
        "ends": [end("X", "Y", 1), end("Y", "X", 3)],
        "tokens": [
            {
                "id": f"X-Y/{number}",
                "section": "X-Y",
                "number": number,
                "token_class": "A",
                "place": "instrument",
                "at": "X:Y" if number < 3 else "Y:X",
            }
            for number in range(1, 5)
        ],
        "trains": [{"id": "56712", "description": "Passenger", "direction": "up", "end": "X:Y"}],
    },
}


def act(seat, verb, what="", stamp=0.0, **args):
    return Act(seat, verb, what, "X:Y" if seat == "X" else "Y:X", args, stamp)


def do(run, *words, **args):
    return runs.act(run, act(*words, **args))


def happened(run, kind):
    return [event for event in runs.events(run) if event.kind == kind]


class Desk:
    ids = itertools.count()

    def __init__(self, run, seat, session="", origin="http://localhost", language="en"):
        headers = {
            "host": "localhost",
            "origin": origin,
            "cookie": f"{settings.SESSION_COOKIE_NAME}={session}",
            "accept-language": language,
        }
        scope = {
            "type": "websocket",
            "path": f"/ws/runs/{run.pk}/{seat}/",
            "headers": [(name.encode(), value.encode()) for name, value in headers.items() if value],
        }
        self.socket = ApplicationCommunicator(application, scope)
        self.heard = []

    async def open(self):
        """The first message, or None if the handshake was refused."""
        await self.socket.send_input({"type": "websocket.connect"})
        answer = await self.socket.receive_output(20)
        return await self.next() if answer["type"] == "websocket.accept" else None

    async def close(self):
        if not self.socket.future.done():
            await self.socket.send_input({"type": "websocket.disconnect", "code": 1006})
        await self.socket.wait(20)

    async def send(self, message):
        if isinstance(message, dict):
            message = json.dumps(message)
        kind = "bytes" if isinstance(message, bytes) else "text"
        await self.socket.send_input({"type": "websocket.receive", kind: message})

    async def next(self):
        frame = await self.socket.receive_output(20)
        self.heard.append(json.loads(frame["text"]) if "text" in frame else frame)
        return self.heard[-1]

    async def until(self, *kinds, seq=0):
        while (message := await self.next())["type"] not in kinds or message.get("seq", 0) < seq:
            pass
        return message

    async def ask(self, message):
        await self.send(message)
        return await self.until("ack", "error", "heartbeat", "state", "coach")

    def message(self, verb, what="", **more):
        return {"type": "act", "id": f"a{next(self.ids)}", "stamp": 0, "verb": verb, "what": what, **more}

    async def act(self, verb, what="", **more):
        return await self.ask(self.message(verb, what, **more))

    def notices(self, kind):
        updates = (message for message in self.heard if message["type"] == "update")
        return [notice for update in updates for notice in update["notices"] if notice["kind"] == kind]
