import time

import pytest

from blockworks.live import clock, deadlines, limits, log, presence, runs
from blockworks.live.limits import RequestRejected
from blockworks.models import Presence
from tests.blockworks.live.support import LEAVING, SNAPSHOT, START, do, happened


@pytest.fixture
def attended(run, wait):
    presence.arrive(run.pk, "X", "x")
    presence.arrive(run.pk, "Y", "y")
    return run


def elapsed(run):
    return log.latest(run.pk).time_at(time.time()) - START


def poll():
    return [state for due in deadlines.passed(time.time()) if (state := clock.fire(*due))]


def phase(run):
    return runs.line(run).trains["56712"].phase


def crash(monkeypatch):
    log.forget()
    monkeypatch.setattr(presence, "PROCESS", "the next process")
    monkeypatch.setattr(presence, "_sockets", {})


def test_the_clock_runs_only_while_somebody_is_at_a_desk(run, wait):
    wait(500)
    presence.arrive(run.pk, "X", "x")
    assert elapsed(run) == 0
    wait(10)
    presence.leave("x")
    wait(500)
    presence.arrive(run.pk, "Y", "y")
    wait(5)
    assert elapsed(run) == 15


def test_a_deadline_fires_once_though_two_processes_find_it(attended, wait):
    do(attended, "X", "train", "start")
    wait(LEAVING - 1)
    assert not poll()
    wait(2)
    (due,) = deadlines.passed(time.time())
    assert clock.fire(*due)
    assert not clock.fire(*due)
    assert not poll()
    moves = [(event.what, event.time - START) for event in happened(attended, "movement")]
    assert moves == [("leaving", 0), ("section", LEAVING)]
    wait(240)
    poll()
    assert phase(attended) == "held"
    assert not deadlines.passed(time.time() + 10_000)


def test_a_deadline_whose_claimant_died_is_taken_over(attended, wait):
    do(attended, "X", "train", "start")
    wait(LEAVING + 1)
    (due,) = deadlines.passed(time.time())
    assert deadlines.move(*due, time.time() + deadlines.CLAIM)
    assert not poll()
    wait(deadlines.CLAIM)
    poll()
    assert phase(attended) == "section"


@pytest.mark.parametrize(("down", "alone"), [(3600, False), (5, True)])
def test_after_a_crash_the_run_resumes_where_it_was(attended, wait, monkeypatch, down, alone):
    do(attended, "X", "train", "start")
    do(attended, "X", "key", "in")
    do(attended, "X", "bell", "2", hold="")
    wait(12)
    presence.renew()
    crash(monkeypatch)
    wait(down)
    presence.sweep(alone)
    poll()
    assert (elapsed(attended), phase(attended)) == (12, "leaving")
    assert runs.line(attended).ends["X:Y"].plunger == "up"
    assert log.latest(attended.pk).away == {"X", "Y"}
    assert not Presence.objects.exists()
    presence.arrive(attended.pk, "X", "again")
    wait(LEAVING - 12 + 0.1)
    assert len(poll()) == 1
    assert phase(attended) == "section"


def test_one_process_dying_does_not_stop_the_clock_of_a_desk_on_another(attended, wait):
    del presence._sockets["y"]
    wait(presence.LAPSE + 1)
    presence.renew()
    presence.sweep()
    assert log.latest(attended.pk).last.present == "X"
    assert elapsed(attended) == presence.LAPSE + 1


def test_a_server_that_slept_loses_no_time_and_keeps_its_desks(attended, wait):
    wait(3600)
    presence.sweep()
    presence.renew()
    wait(1)
    assert (elapsed(attended), log.latest(attended.pk).last.present) == (1, "XY")


def test_pausing_holds_the_train_and_speed_hastens_it(attended, wait):
    do(attended, "X", "train", "start")
    clock.set_speed(attended.pk, 0)
    wait(100)
    poll()
    assert (elapsed(attended), phase(attended)) == (0, "leaving")
    clock.set_speed(attended.pk, 10)
    wait(LEAVING / 10 + 0.1)
    poll()
    assert phase(attended) == "section"
    with pytest.raises(ValueError, match="from 0 to 60"):
        clock.set_speed(attended.pk, -1)


def test_a_skip_jumps_the_clock_and_brings_the_next_deadline_forward(attended, wait):
    do(attended, "X", "train", "start")
    do(attended, "Y", "skip")
    assert elapsed(attended) == LEAVING
    wait(240.1)
    poll()
    assert phase(attended) == "held"


def test_an_exam_refuses_a_skip(run):
    exam = runs.create(SNAPSHOT, "exam")
    do(exam, "X", "train", "start")
    with pytest.raises(RequestRejected, match="exam"):
        do(exam, "X", "skip")
    assert elapsed(exam) == 0


def test_the_server_closes_the_code_of_a_sender_who_went_quiet(attended, wait):
    do(attended, "X", "key", "in")
    for movement in ("down", "up") * 16:
        do(attended, "X", "plunger", movement, time.time())
        wait(0.2)
        assert not poll()
    wait(4)
    poll()
    assert [event.what for event in happened(attended, "bell")] == ["16"]


def test_a_run_that_reaches_its_limit_is_ended_and_marked(attended, monkeypatch, endings):
    monkeypatch.setattr(limits, "ENTRIES_A_RUN", attended.log.count() + 1)
    do(attended, "X", "key", "in")
    with pytest.raises(RequestRejected, match="limit"):
        do(attended, "X", "key", "out")
    poll()
    assert endings == [attended.pk]
