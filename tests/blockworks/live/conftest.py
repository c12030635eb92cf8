import time

import pytest
from django.contrib.sessions.backends.db import SessionStore

from blockworks.live import db_threads, presence, runs, seats
from blockworks.live.signals import run_ended
from tests.blockworks.live.support import SNAPSHOT, Desk


@pytest.fixture
def endings(monkeypatch):
    """The runs that have ended, in place of their marking."""
    ended = []

    def note(run_id, **kwargs):
        ended.append(run_id)

    monkeypatch.setattr(run_ended, "receivers", [])
    run_ended.connect(note, weak=False)
    return ended


@pytest.fixture
def run(transactional_db, endings, monkeypatch):
    monkeypatch.setattr(presence, "_sockets", {})
    return runs.create(SNAPSHOT)


@pytest.fixture
def wait(monkeypatch):
    """Stops the wall clock. Calling it moves the clock on."""
    now = [float(int(time.time()))]
    monkeypatch.setattr(time, "time", lambda: now[0])

    def wait(seconds):
        now[0] += seconds

    return wait


@pytest.fixture
def sessions(run):
    """Session keys of a guest at each seat, and of one who has a seat in another run."""
    keys = {}
    for who, where, letter in (("X", run, "X"), ("Y", run, "Y"), ("outsider", runs.create(SNAPSHOT), "X")):
        session = SessionStore()
        seats.take(where, letter, seats.Visitor(session=session), who)
        session.save()
        keys[who] = session.session_key
    return keys


@pytest.fixture
async def desk(run, sessions):
    """Opens a seat's socket, as its holder unless told otherwise. `first` is its first message."""
    opened = []

    async def desk(seat, session=None, **options):
        opened.append(new := Desk(run, seat, sessions[seat] if session is None else session, **options))
        new.first = await new.open()
        return new

    yield desk
    for each in opened:
        await each.close()
    await db_threads.close()
