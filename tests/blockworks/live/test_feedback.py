"""What each mode's socket is told of a slip and of a critical act."""

import json

import pytest

from blockworks.live import presence, runs
from tests.assessments.robot.tapping import TO_THE_OFFER, Tapper
from tests.drills import snapshot


@pytest.fixture
def drill():
    return "neale-ball/send-train", "stopping"


@pytest.fixture
def run(transactional_db, endings, monkeypatch, mode, drill):
    monkeypatch.setattr(presence, "_sockets", {})
    return runs.create(snapshot(*drill), mode)


async def two_for_one(x):
    await x.act("key", "in")
    for what, stamp in ("down", 0), ("up", 50), ("down", 200), ("up", 250):
        await x.act("plunger", what, stamp=stamp)
    # Turning to something else ends the code.
    await x.act("check", "tokens")


@pytest.mark.parametrize("mode", ["learn", "practise"])
async def test_only_the_desk_that_slipped_is_told_in_its_own_language(desk, mode):
    x, y = await desk("X", language="hi"), await desk("Y")
    await two_for_one(x)
    await y.ask({"type": "sync"})
    (told,) = [message["slip"] for message in x.heard if message["type"] == "slip"]
    assert told["kinds"] == ["too-many"] and "बीट अधिक" in told["text"]
    assert "slip" not in [message["type"] for message in y.heard]


def test_relaxed_timing_is_not_offered_to_one_who_holds_too_briefly():
    trainee = Tapper("neale-ball/send-train", "stopping")
    trainee.do(*TO_THE_OFFER)
    trainee.tap("2")
    slip = trainee.tap("2")
    assert (slip["number"], slip["kinds"], slip["offer_relaxed"]) == (2, ["not-held"], False)


@pytest.mark.parametrize("mode", ["exam"])
async def test_an_exams_desk_is_told_nothing(desk, mode):
    x = await desk("X")
    await two_for_one(x)
    await x.act("train", "start")
    assert (await x.act("key", "out"))["type"] == "ack"
    assert not [word for word in ("slip", "critical", "stopped", "coach") if word in json.dumps(x.heard)]


@pytest.mark.parametrize("mode", ["practise"])
async def test_practise_is_not_stopped(desk, mode):
    x = await desk("X")
    await x.act("train", "start")
    assert (await x.act("key", "in"))["type"] == "ack"
    assert "critical" not in json.dumps(x.heard)


@pytest.mark.parametrize("mode", ["learn"])
async def test_learn_stops_for_both_desks_and_again_after_a_reload(desk, mode):
    x, y = await desk("X"), await desk("Y")
    await x.act("train", "start")
    assert "stopped after an unsafe act" in (await x.act("key", "in"))["reason"]
    partners = await y.ask({"type": "sync"})
    assert (partners["stopped"], partners["clock"]["speed"], partners["paused"]) == (["X"], 0, False)
    assert partners["coach"]["critical"] is None
    await x.close()
    assert (await y.act("key", "in"))["type"] == "ack"
    again = (await desk("X")).first
    assert (again["stopped"], again["coach"]["critical"]["kind"]) == (["X"], "start-without-authority")


@pytest.mark.parametrize(("mode", "drill"), [("learn", ("neale-ball/shift",))])
async def test_the_desk_is_told_when_only_an_owed_answer_stops_a_skip(desk, mode, drill):
    x = await desk("X")
    assert (x.first["view"]["can_skip"], x.first["owed"]) == (True, False)
    await two_for_one(x)
    told = await x.ask({"type": "sync"})
    assert (told["view"]["can_skip"], told["owed"]) == (False, True)
