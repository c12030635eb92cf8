"""Drills on PostgreSQL, Redis, a worker and two web processes, some of which are killed part-way."""

import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Barrier

import pytest
from playwright.sync_api import expect

from blockworks.live import presence
from tests.browser import working
from tests.browser.desk import SCREEN, Desk
from tests.crash import jitter, pairs
from tests.crash.seat import Seat
from tests.support.services import wait_for

FULL_MARKS = [(seat, True, 100, 100, 100, "[]") for seat in "XY"]
# Long enough for a desk's server to be missed, and too short for its socket to lapse.
OUTAGE = presence.STALE + 1


@contextmanager
def without(institute, part):
    stopped = institute.webs[0] if part == "web" else getattr(institute, part)
    stopped.stop(**{"crash": True} if part == "web" else {})
    try:
        yield
    finally:
        stopped.start()


@pytest.fixture(scope="module")
def undisturbed(institute):
    x, y = institute.pair(**pairs.BRISK)
    pairs.work(x, y)
    return x, y, institute.log(x.run_id), institute.marks(x.run_id)


def test_a_pair_split_over_two_processes_finishes_a_drill_and_the_worker_marks_it(institute, undisturbed):
    x, y, log, marks = undisturbed

    assert x.web.port != y.web.port
    pairs.assert_whole(log, x, y)
    assert marks == FULL_MARKS
    wait_for(lambda: "mark_run" in institute.worker.log.read_text(), "the worker to report its task")


def burst(seat, acts, start):
    messages = [seat.message(*act) for act in acts]
    start.wait()
    for message in messages:
        seat.send(message)
    seat.until("ack", messages[-1]["id"])


def test_simultaneous_acts_never_give_two_tokens_or_a_gap_in_the_log(institute):
    draw, chatter = ("handle", "tgt"), [("signal", "home off"), ("signal", "home on")]
    for _ in range(4):
        x, y = institute.pair(**pairs.BRISK)
        # X has a window on each process, and turns the handle in both.
        twin = Seat(y.web, x.run, "X")
        for seat in x, y:
            seat.act("key", "in")
        x.ring(2, hold=True)
        y.act("handle", "tcf")
        x.act("plunger", "up")
        y.ring(2, hold=True)

        start, seats = Barrier(3), (x, twin, y)
        with ThreadPoolExecutor(3) as threads:
            for done in [threads.submit(burst, seat, [draw, *chatter] * 6, start) for seat in seats]:
                done.result()

        log = institute.log(x.run_id)
        pairs.assert_whole(log, *seats)
        assert [e.seat for e in pairs.events(log) if (e.kind, e.what) == draw] == ["X"]
        out = """SELECT number FROM blockworks_token JOIN blockworks_section section ON section.id = section_id
            WHERE run_id = %s AND place <> 'instrument'"""
        assert len(institute.database.rows(out, x.run_id)) == 1
        for seat in seats:
            seat.hear_up_to(len(log))
        for seat in seats:
            seat.hang_up()


@pytest.mark.parametrize("part", ["web", "redis", "database"])
def test_a_crash_as_the_train_leaves_changes_neither_the_deeds_nor_the_marks(institute, undisturbed, part):
    x, y = institute.pair(**pairs.BRISK)
    pairs.work(x, y, up_to="token give")
    # The act is stored and the train's timer set, but X never reads the acknowledgement.
    x.send(give := x.message("token", "give"))
    given = wait_for(lambda: [e for e in institute.log(x.run_id) if e.key == f"X:{give['id']}"], "the act")[0]

    with ThreadPoolExecutor(1) as thread:
        with without(institute, part):
            broke = time.time()
            if part == "database":
                waiting = thread.submit(y.ask, {"type": "sync"}, "state")
            time.sleep(2.5 if part == "redis" else OUTAGE)
            mended = time.time()
            if part == "web":
                x.web = y.web
                x.come_back()
        if part == "database":
            waiting.result()

    # From here on the drill goes by pushes alone, so both processes must be listening again by themselves.
    run = f"*{x.run_id.replace('-', '')}"
    wait_for(lambda: part != "redis" or institute.redis.listeners(run) == 2, "both processes to listen again")
    assert x.ask(give | {"stamp": 1000 * time.monotonic()}, "ack")["seq"] == given.seq
    wait_for(lambda: pairs.deeds(institute.log(x.run_id))["", "movement", "section"], "the train's timer")
    for seat in x, y:
        seat.ask({"type": "ping"}, "heartbeat")
        seat.ask({"type": "sync"}, "state")
    resumed = len(institute.log(x.run_id))
    pairs.work(x, y)

    log = institute.log(x.run_id)
    pairs.assert_whole(log, x, y)
    assert pairs.deeds(log) == pairs.deeds(undisturbed[2])
    assert institute.marks(x.run_id) == undisturbed[3]
    if part != "redis":
        quiet_since = max(broke, *(entry.wall for entry in log if entry.wall < mended))
        assert pairs.uncounted(log[given.seq - 1 : resumed]) > mended - quiet_since - 0.5


def test_with_jitter_the_long_codes_are_decoded_and_heard_as_sent(institute, browser):
    def send(code, x, y):
        x.act("key", "in")
        seq, stall = jitter.tap(x, code)
        y.hear_up_to(seq)
        right = [notice["code"] for notice in y.notices if notice["kind"] == "bell"] == [code]
        return y.notices if right or stall < 1 else None

    heard = dict.fromkeys(["6-1", "6-2", "16"])
    # If the machine itself stalled for a second, that was not 300 ms of jitter, and the code is sent again.
    for _ in range(5):
        lines = {code: institute.pair(pause=0.7, silence=2, prolong=0.8) for code in heard if not heard[code]}
        with ThreadPoolExecutor(3) as threads:
            sent = {code: threads.submit(send, code, *pair) for code, pair in lines.items()}
        heard |= {code: notices.result() for code, notices in sent.items()}

    page = browser.new_page()
    page.goto(institute.webs[1].url)
    page.clock.install(time=0)
    page.clock.pause_at(600_000)
    for code, notices in heard.items():
        assert notices, "The machine stalled in each of five tries."
        assert [(each["code"], each["held"]) for each in notices if each["kind"] == "bell"] == [(code, False)]
        strokes = [notice for notice in notices if notice["kind"] in ("beat", "lift")]
        for seed in range(3):
            assert jitter.by_ear(jitter.listen(page, strokes, seed), pause=0.7) == code


def test_browsers_recover_by_themselves_from_each_crash_and_get_full_marks(institute, browser):
    path, desks, loads = institute.run_factory.run("neale-ball/cancel"), [], []
    for web, seat in zip(institute.webs, "XY", strict=True):
        page = browser.new_context(**SCREEN).new_page()
        page.goto(web.url + path)
        page.get_by_role("button", name=f"Take seat {seat}").click()
        desks.append(Desk(page))
        page.on("request", lambda request: request.is_navigation_request() and loads.append(request.url))
    x, y = desks

    x.call(y)
    with without(institute, "web"):
        expect(x.find(".link-down")).to_be_visible()
    x.wait_for_link()
    x.say("cancel", y, train=x.train[0])
    with without(institute, "redis"):
        # With no push to tell it, X's own ping finds this.
        y.say("consent", x)
    with without(institute, "database"):
        x.press("token insert")
        x.shows(receiver="open")
        x.press("token insert")
        x.page.wait_for_timeout(1000)
    # It is not pressed again: the desk keeps it until the database is back.
    expect(x.journal.locator("[data-kind=token]")).to_have_count(1, timeout=60_000)
    for desk in y, x:
        desk.write(remarks=f"Line clear cancelled: train not going. Balance {desk.balance}", initials="SM")
    with x.prolonging(5, y):
        y.handle("closed")
    with y.prolonging(5, x):
        x.handle("closed")
    x.key("out")
    y.key("out")
    assert loads == []
    working.sign_off(x, y)

    working.expect_full_marks(x)
    working.expect_full_marks(y)


def test_a_socket_that_was_idle_for_a_minute_still_works(left_alone):
    x, y, since = left_alone.result()
    time.sleep(max(0, since + 61 - time.time()))

    # `ring` and `hear_up_to` never open another socket.
    y.hear_up_to(x.ring(1, hold=True))

    assert [notice["code"] for notice in y.notices if notice["kind"] == "bell"] == ["1"]
