"""Cuts a failing walk down to the acts that it needs in order to fail in the same way."""

from collections.abc import Sequence

from tests.assessments.walks.judge import Failure, judge
from tests.assessments.walks.run import Done
from tests.assessments.walks.walker import Walk


def _again(walk: Walk, fork: int, robots: tuple[str, ...], kept: Sequence[Done], until: float) -> Walk:
    again = Walk(walk.number, walk.run.fork(fork), fork, robots)
    try:
        for done in kept:
            again.run.wait(robots, done.time)
            again.run.do(done.act, done.time)
        again.run.wait(robots, until)
    except Exception as error:
        again.crash = error
    return again


def shrunk(walk: Walk, failure: Failure, removed: str = "") -> tuple[Walk, Failure]:
    # A robot that is accused must still be the robot, so it answers afresh whatever acts are left.
    live = failure.check != "unmarked" or "robot" in failure.kind
    fork, robots = (walk.fork, walk.robots) if live else (0, ())
    kept = [done for done in walk.run.done[fork:] if done.act.seat not in robots]
    best, until = (walk, failure), walk.run.time

    def still_fails(acts: Sequence[Done], end: float) -> bool:
        nonlocal best
        tried = _again(walk, fork, robots, acts, end)
        same = [f for f in judge(tried, removed)[1] if (f.check, f.kind) == (failure.check, failure.kind)]
        best = (tried, same[0]) if same else best
        return bool(same)

    size = max(1, len(kept) // 2)
    while True:
        count = len(kept)
        for start in reversed(range(0, count, size)):
            fewer = kept[:start] + kept[start + size :]
            if still_fails(fewer, until):
                kept = fewer
        if size == 1 and len(kept) == count:
            break
        size = max(1, size // 2)
    last = kept[-1].time if kept else walk.run.fork(fork).time
    any(still_fails(kept, last + wait) for wait in (0, 16, 40, 130) if last + wait < until)
    return best
