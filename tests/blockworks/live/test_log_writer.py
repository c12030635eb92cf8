import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from blockworks.live import equipment_rows, log, log_writer, presence, runs
from blockworks.live.limits import RequestRejected
from blockworks.models import RegisterEntry, Token
from blockworks.railway import engine
from tests.blockworks.live.support import SNAPSHOT, START, act, do, happened


def release_token(run):
    do(run, "X", "key", "in")
    do(run, "Y", "key", "in")
    do(run, "X", "bell", "2", hold="")
    do(run, "Y", "handle", "tcf")
    do(run, "X", "release")
    do(run, "Y", "bell", "2", hold="")
    do(run, "X", "handle", "tgt")


def statements(job):
    with CaptureQueriesContext(connection) as queries:
        job()
    return [query["sql"] for query in queries]


def test_the_rows_follow_a_token_out_of_its_instrument(run):
    assert Token.objects.filter(place="instrument").count() == 4
    release_token(run)
    assert dict(run.instruments.values_list("end", "handle")) == {"X:Y": "tgt", "Y:X": "tcf"}
    out = Token.objects.exclude(place="instrument").get()
    assert (out.number, out.place, out.at, out.section.token_out) == (1, "hand", "X:Y", "X-Y/1")


def test_a_corrected_register_entry_keeps_what_was_struck(run):
    do(run, "X", "write", "1", train="56721", pn="47", ink="red")
    do(run, "X", "strike", "1", column="train")
    do(run, "X", "write", "1", train="56712", by="RK")
    assert list(RegisterEntry.objects.values_list("text", "ink", "struck", "initials", "time")) == [
        ("56721", "red", True, "", START),
        ("47", "red", False, "", START),
        ("56712", "blue", False, "RK", START),
    ]


def test_a_beat_within_a_code_is_one_insert_and_nothing_else(run, wait):
    presence.arrive(run.pk, "X", "socket")
    do(run, "X", "key", "in")
    do(run, "X", "plunger", "down", time.time())
    for movement in ("up", "down", "up", "down"):
        wait(0.15)
        (only,) = statements(lambda: log_writer.submit(run.pk, act("X", "plunger", movement, time.time())))  # noqa: B023
        assert only.startswith('INSERT INTO "blockworks_logentry"')


def test_a_locks_refusal_is_stored_and_changes_no_row(run):
    do(run, "X", "key", "in")
    assert len(statements(lambda: do(run, "X", "handle", "tgt"))) == 1
    assert [event.data["lock"] for event in happened(run, "refused")] == ["no-current"]


def test_a_repeated_id_is_applied_once_even_after_the_run_is_over(run):
    remark = act("X", "write", "1", remarks="Late")
    first = runs.act(run, remark, "X:1")
    assert runs.act(run, remark, "X:1") == first
    runs.end(run)
    log.forget()
    assert runs.act(run, remark, "X:1") == first
    assert RegisterEntry.objects.count() == len(happened(run, "write")) == 1


def test_a_process_that_is_behind_catches_up_before_its_act_counts(run):
    stale = log.latest(run.pk)
    do(run, "X", "key", "in")
    log.forget()
    log.remember(stale)
    assert do(run, "X", "plunger", "down") == 2
    assert [event.kind for event in runs.events(run)] == ["key", "beat"]


def test_simultaneous_acts_leave_no_gap_and_lose_nothing(run):
    def write(row):
        try:
            return [do(run, "XY"[row % 2], "write", str(row), remarks=str(n)) for n in range(10)]
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        seqs = [seq for each in pool.map(write, range(1, 5)) for seq in each]
    assert sorted(seqs) == list(range(1, 41))
    assert (
        RegisterEntry.objects.count() == sum(len(row.entries) for row in runs.line(run).rows.values()) == 40
    )


def test_the_state_is_rebuilt_from_stored_events_without_the_engine(run, monkeypatch):
    release_token(run)
    do(run, "X", "write", "1", token="1A")
    before = runs.line(run)
    log.forget()
    monkeypatch.delattr(engine, "apply")
    assert runs.line(run) == before
    assert before.tokens_out()


def test_an_act_whose_rows_cannot_be_written_is_not_stored(run, monkeypatch):
    monkeypatch.setattr(equipment_rows, "_write_row", lambda *args: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        do(run, "X", "write", "1", pn="47")
    assert not run.log.exists()
    assert not runs.line(run).rows


def test_an_act_that_its_caller_rolls_back_is_forgotten(run, endings):
    with transaction.atomic():
        runs.end(run)
        transaction.set_rollback(True)
    assert not endings
    assert do(run, "X", "key", "in") == 1


def test_a_run_ends_once_when_every_seat_has_signed_off(run, endings):
    do(run, "X", "sign-off")
    assert not endings
    do(run, "Y", "sign-off")
    runs.end(run)
    assert endings == [run.pk]
    assert run.ended
    with pytest.raises(RequestRejected, match="over"):
        do(run, "X", "key", "in")


def test_the_cache_is_bounded_and_an_evicted_run_carries_on(run, monkeypatch):
    log.forget()
    monkeypatch.setattr(log, "CACHED_RUNS", 2)
    do(run, "X", "key", "in")
    for _ in range(2):
        runs.line(runs.create(SNAPSHOT))
    assert log.cached(run.pk) is None
    assert do(run, "Y", "key", "in") == 2
