import asyncio
import json

import pytest
from asgiref.sync import sync_to_async
from django.conf import settings as django_settings
from django.test import Client
from django.utils.translation import trans_real

from assessments.content.drills.catalogue import build
from blockworks.live import announce, clock, consumer, limits, log, log_writer, presence, runs
from blockworks.models import Run
from tests.blockworks.live.support import START, act, happened

ACT = {"type": "act", "id": "a", "stamp": 1, "verb": "key", "what": "in"}


@pytest.fixture
def signed_in(transactional_db, django_user_model):
    keys = {}
    for role in ("administrator", "trainee"):
        client = Client()
        user = django_user_model.objects.create(staff_number=role, name=role, role=role)
        client.force_login(user, "django.contrib.auth.backends.ModelBackend")
        keys[role] = client.cookies[django_settings.SESSION_COOKIE_NAME].value
    return keys


async def test_sixteen_beats_sent_at_once_are_heard_with_the_senders_spacing(desk):
    x, y = await desk("X"), await desk("Y")
    await x.act("key", "in")
    for n in range(32):
        await x.send(x.message("plunger", ("down", "up")[n % 2], stamp=n * 60))
    assert [(await x.until("ack", "error"))["type"] for _ in range(32)] == ["ack"] * 32
    ack = await x.act("key", "out", stamp=1900)
    await y.until("update", seq=ack["seq"])
    stamps = [beat["stamp"] for beat in y.notices("beat")]
    assert [round(stamp - stamps[0], 2) for stamp in stamps] == [round(n * 0.12, 2) for n in range(16)]
    assert [bell["code"] for bell in y.notices("bell")] == ["16"]
    for each in (x, y):
        seqs = [message["seq"] for message in each.heard if message["type"] == "update"]
        assert seqs == list(range(each.first["seq"] + 1, ack["seq"] + 1))


async def test_a_seat_is_told_only_what_its_station_master_could_know(desk):
    x, y = await desk("X"), await desk("Y")
    await x.act("handle", "tgt")
    ack = await x.act("write", "1", args={"remarks": "for my eyes"})
    await y.until("update", seq=ack["seq"])
    state = await y.ask({"type": "sync"})
    assert list(state["view"]["ends"]) == ["Y:X"]
    assert "for my eyes" in json.dumps(x.heard)
    assert "for my eyes" not in json.dumps(y.heard)
    assert x.notices("refused")
    assert not y.notices("refused")


async def test_each_desk_is_told_in_its_own_language(desk, settings, monkeypatch):
    settings.LANGUAGES = [("en", "English"), ("hi", "Hindi")]
    monkeypatch.setattr(trans_real.translation("hi"), "gettext", lambda words: f"हिंदी {words}")
    x, y = await desk("X"), await desk("Y", language="hi")
    ack = await x.act("sign-off")
    await y.until("update", seq=ack["seq"])
    assert "हिंदी" in y.notices("sign-off")[0]["text"]
    assert "हिंदी" in (await y.ask("{"))["reason"]
    assert "हिंदी" not in x.notices("sign-off")[0]["text"]


async def test_a_reload_finds_the_desk_register_and_journal_as_they_were(desk):
    x = await desk("X")
    await x.act("key", "in")
    await x.act("write", "1", args={"train": "56712"})
    await x.close()
    log.forget()
    state = (await desk("X")).first
    assert state["view"]["ends"]["X:Y"]["key"] == "in"
    assert state["rows"][0]["entries"][0]["text"] == "56712"
    assert [notice["kind"] for notice in state["notices"]] == ["key"]


async def test_a_repeated_id_is_acknowledged_again_but_the_other_seat_may_use_it(desk):
    x, y = await desk("X"), await desk("Y")
    first = await x.ask(ACT)
    assert await x.ask(ACT) == first
    assert (await y.ask(ACT))["seq"] == first["seq"] + 1


async def test_the_link_goes_down_with_the_last_socket_and_lets_go_of_the_plunger(desk, run):
    y, x, second = await desk("Y"), await desk("X"), await desk("X")
    await x.act("key", "in")
    await x.act("plunger", "down")
    seq = (await x.act("plunger", "settle", stamp=900))["seq"]
    await second.close()
    update = await y.until("update", seq=seq + 1)
    assert update["present"]["X"] and update["view"]["ends"]["Y:X"]["incoming"]
    await x.close()
    update = await y.until("update")
    assert not update["present"]["X"] and not update["view"]["ends"]["Y:X"]["incoming"]
    await desk("X")
    assert (await y.until("update"))["present"] == {"X": True, "Y": True}
    links = await sync_to_async(happened)(run, "link")
    # The first is for the time before X came at all.
    assert [(link.seat, link.what) for link in links] == [("X", "down"), ("X", "up")] * 2


async def test_an_entry_that_the_layer_lost_comes_with_the_next_or_with_a_ping(desk, run, monkeypatch):
    monkeypatch.setattr(consumer, "FRESH", -1)
    x = await desk("X")
    await sync_to_async(log_writer.submit)(run.pk, act("X", "key", "in"))
    await x.until("update", seq=await sync_to_async(runs.act)(run, act("X", "key", "out")))
    last = await sync_to_async(log_writer.submit)(run.pk, act("X", "key", "in"))
    assert (await x.ask({"type": "ping"}))["seq"] == last.seq
    assert [notice["what"] for notice in x.notices("key")] == ["in", "out", "in"]


async def test_another_process_follows_from_the_announcement_alone(desk, run, monkeypatch):
    x = await desk("X")
    receipt = await sync_to_async(log_writer.submit)(run.pk, act("X", "key", "in"))
    log.forget()
    monkeypatch.delattr(log, "entries")
    await announce.publish(receipt.state)
    assert (await x.until("update"))["view"]["ends"]["X:Y"]["key"] == "in"
    assert log.cached(run.pk).line == receipt.state.line


async def test_a_train_moves_by_itself_while_the_server_keeps_time(desk, run):
    x = await desk("X")
    await x.act("train", "start")
    stop = asyncio.Event()
    keeper = asyncio.create_task(clock.keep_time(stop))
    await sync_to_async(clock.set_speed)(run.pk, 60)
    while len(x.notices("movement")) < 2:
        await x.next()
    stop.set()
    await keeper
    assert x.heard[-1]["view"]["trains"][0]["phase"] == "section"


async def test_an_exam_offers_no_skip(desk, run):
    await Run.objects.filter(pk=run.pk).aupdate(mode="exam")
    x = await desk("X")
    await x.act("train", "start")
    assert x.heard[-2]["view"]["can_skip"] is False
    assert "exam" in (await x.act("skip"))["reason"]


async def test_a_bad_message_is_refused_with_its_reason_and_changes_nothing(desk, run):
    x = await desk("X")
    for message, reason in [
        (b"\x00", "must be text"),
        ("", "not valid JSON"),
        ('{"type": ', "not valid JSON"),
        ("[]", "JSON object"),
        ("[" * 2000 + "]" * 2000, "nested"),
        (" " * 4097, "4096"),
        ({"type": ["act"]}, "act, hint, sync or ping"),
        ({**ACT, "args": {"a": {}}}, "nested"),
        ({**ACT, "args": []}, "an object"),
        ({**ACT, "id": 7}, "needs an id"),
        ({**ACT, "id": "a" * 65}, "needs an id"),
        ({**ACT, "stamp": float("nan")}, "needs a stamp"),
        ({**ACT, "stamp": 10**400}, "needs a stamp"),
        ({**ACT, "stamp": True}, "needs a stamp"),
        ({**ACT, "what": 1}, "must be text"),
        ({**ACT, "what": "sideways"}, "sideways"),
        ({**ACT, "end": "Y:X"}, "this station"),
        ({**ACT, "verb": "link", "what": "down"}, "no act called"),
        ({**ACT, "verb": "bell", "what": "2"}, "no act called"),
        ({**ACT, "verb": "write", "what": "1", "args": {"pn": "\ud800"}}, "cannot be stored"),
    ]:
        assert reason in (await x.ask(message))["reason"]
    assert await run.log.acount() == x.first["seq"]
    brackets = await x.act("write", "1", args={"remarks": '[[{{"[['})
    assert brackets["type"] == "ack"


async def test_a_flood_is_refused_and_then_cut_off_but_a_pause_forgives(desk, run, monkeypatch):
    monkeypatch.setattr(limits, "MESSAGES_A_SECOND", 0)
    x = await desk("X")
    for _ in range(limits.BURST):
        assert (await x.ask({"type": "ping"}))["type"] == "heartbeat"
    refused = await x.ask(ACT)
    assert refused["id"] == "a" and "Too many" in refused["reason"]
    monkeypatch.setattr(limits, "MESSAGES_A_SECOND", 10**9)
    assert (await x.ask(ACT))["seq"] == x.first["seq"] + 1
    for _ in range(limits.REFUSALS_BEFORE_CLOSING):
        await x.ask("?")
    assert (await x.next())["code"] == 1008


async def test_a_seat_opens_in_only_so_many_windows(desk, monkeypatch):
    monkeypatch.setattr(limits, "SOCKETS_A_SEAT", 1)
    x = await desk("X")
    assert "already open" in (await desk("X")).first["reason"]
    assert (await x.ask(ACT))["type"] == "ack"


async def test_outsiders_and_the_partner_are_not_let_in(desk, run, sessions, signed_in):
    for session in ("", sessions["outsider"], sessions["Y"], signed_in["trainee"]):
        assert (await desk("X", session)).first is None
    assert (await desk("Q", signed_in["administrator"])).first is None
    assert not await run.log.aexists()


@pytest.mark.parametrize("origin", ["http://elsewhere.example", "http://localhost:81", "null", ""])
async def test_another_sites_page_cannot_use_the_holders_cookie(desk, origin):
    assert (await desk("X", origin=origin)).first is None
    assert (await desk("X")).first["type"] == "state"


async def test_a_supervisor_watches_without_working_or_starting_the_clock(desk, signed_in):
    watcher = await desk("X", signed_in["administrator"])
    assert watcher.first["clock"] == {"time": START, "speed": 0}
    assert "watching" in (await watcher.act("end"))["reason"]
    ack = await (await desk("X")).ask(ACT)
    assert (await watcher.until("update", seq=ack["seq"]))["view"]["ends"]["X:Y"]["key"] == "in"


async def test_a_plunger_is_let_go_though_the_seat_keeps_another_socket(desk):
    dead = await desk("X")
    await dead.act("key", "in")
    await dead.act("plunger", "down")
    back = await desk("X")
    assert not back.first["view"]["ends"]["X:Y"]["plunger"]
    ack = await back.act("plunger", "down")
    await back.close()
    assert (await dead.until("update", seq=ack["seq"] + 1))["present"]["X"]
    assert not (await dead.ask({"type": "sync"}))["view"]["ends"]["X:Y"]["plunger"]


async def test_a_desk_that_falls_far_behind_is_told_every_entry_in_order(desk, run):
    x = await desk("X")
    turns = [act("X", "key", ("in", "out")[n % 2]) for n in range(consumer.NEWS + 8)]
    states = [(await sync_to_async(log_writer.submit)(run.pk, turn)).state for turn in turns]
    await announce.announce(states)
    await x.until("update", seq=states[-1].seq)
    assert [message["seq"] for message in x.heard[1:]] == [state.seq for state in states]


async def test_a_second_button_is_let_go_when_its_desk_comes_back(run):
    run = await sync_to_async(runs.create)(build("push-button/send-train"))
    await sync_to_async(log_writer.submit)(run.pk, act("X", "button", "tgt down"))
    states = await sync_to_async(presence.lift)(run.pk, "X")
    assert [state.line.ends["X:Y"].button for state in states] == [""]
