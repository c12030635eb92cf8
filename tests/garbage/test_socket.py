"""Garbage goes down a real desk's socket, to a real database."""

import json

import pytest
from asgiref.sync import sync_to_async
from django.contrib.sessions.backends.db import SessionStore
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from blockworks.live import db_threads, limits, runs, seats
from tests.blockworks.live.support import Desk
from tests.drills import snapshot
from tests.garbage.damage import assert_clear, damaged, values, words

pytestmark = pytest.mark.slow

SOUND = [
    ("key", "in", {}),
    ("plunger", "down", {}),
    ("plunger", "up", {}),
    ("handle", "tgt", {}),
    ("signal", "home off", {}),
    ("token", "give", {"of": "Y"}),
    ("say", "grant", {"train": "56712", "pn": "47"}),
    ("write", "1", {"ink": "blue", "train": "56712", "remarks": "Balance 18"}),
    ("write", "2", {"ink": "red", "note": "refused", "time": "10:05"}),
    ("strike", "1", {"column": "train"}),
    ("form", "shunt", {}),
    ("lock-key", "tgt out", {}),
]
acts = st.sampled_from(SOUND).map(
    lambda act: {
        "type": "act",
        "id": "ID",
        "stamp": 1,
        "end": "X:Y",
        "verb": act[0],
        "what": act[1],
        "args": act[2],
    }
)


@st.composite
def altered(draw):
    act = draw(acts)
    name = draw(st.sampled_from([*act, *act["args"], "by"]))
    value = draw(words | values)
    return json.dumps(act | ({name: value} if name in act else {"args": act["args"] | {name: value}}))


FRAMES = {
    "noise": st.binary() | st.text() | values.map(json.dumps),
    "damaged": damaged(acts.map(json.dumps).map(str.encode)).map(lambda data: data.decode(errors="replace")),
    "altered": altered(),
}


def examples(strategy):
    """Drawn beforehand, so that they all go down one socket and each meets what the last left behind."""
    drawn = []
    settings(max_examples=200, phases=[Phase.generate])(given(strategy)(lambda each: drawn.append(each)))()
    return drawn


@pytest.fixture
def seated(transactional_db, monkeypatch):
    monkeypatch.setattr(limits, "BURST", 10_000)
    monkeypatch.setattr(limits, "REFUSALS_BEFORE_CLOSING", 10_000)
    run, session = runs.create(snapshot("neale-ball/send-train", "stopping")), SessionStore()
    seats.take(run, "X", seats.Visitor(session=session))
    session.save()
    return run, session.session_key


@pytest.mark.parametrize("kind", FRAMES)
async def test_garbage_is_refused_in_words_and_the_desk_works_on(seated, kind):
    run, session = seated
    desk, stored, refused = Desk(run, "X", session), 0, 0
    await desk.open()
    try:
        for number, frame in enumerate(examples(FRAMES[kind])):
            await desk.send(frame.replace('"ID"', f'"g{number}"') if isinstance(frame, str) else frame)
            answer = await desk.until("ack", "error", "websocket.close")
            assert answer["type"] != "websocket.close", frame
            if answer["type"] == "error":
                assert_clear(answer["reason"])
                refused += 1
            else:
                stored += 1
        assert refused > 100
        assert (await desk.act("signal", "home on", end="X:Y"))["type"] == "ack"
        assert await run.log.exclude(key__startswith="#").acount() <= stored + 1
        # What was let in can be marked.
        await sync_to_async(runs.end)(run)
        assert await run.seats.filter(attempt__passed=False).acount() == 2
    finally:
        await desk.close()
        await db_threads.close()
