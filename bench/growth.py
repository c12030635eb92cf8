"""How costs grow with a run's length, in this process's CPU time and with no sockets."""

import json
from collections.abc import Callable
from statistics import median
from time import process_time
from typing import Any
from unittest.mock import patch

from assessments.drills import catalogue, timetable
from assessments.review.recording import record
from assessments.scoring.assess import assess
from bench import pairs, scripts
from bench.live import Figures
from blockworks.live import door, log, runs
from blockworks.live.messages import Reader
from blockworks.register import book, pdf

WINDOW = 200


def _shift(trains: int) -> scripts.Script:
    expand = timetable.expand

    def longer(drill: Any, *rest: Any) -> dict[str, Any]:
        return expand({**drill, "timetable": {**drill["timetable"], "trains": trains}}, *rest)

    with patch.object(timetable, "expand", longer):
        return scripts.of(catalogue.build("neale-ball/shift", 1, {}))


def _ms(job: Callable[[], object]) -> float:
    took = []
    for _ in range(5):
        log.forget()
        began = process_time()
        job()
        took.append(process_time() - began)
    return round(1000 * median(took), 1)


def _costs(script: scripts.Script) -> Figures:
    run = pairs.worked(script)
    run.refresh_from_db()
    return {
        "events": len(runs.events(run)),
        "marking_ms": _ms(lambda: assess(run.drill, runs.events(run))),
        "replay_ms": _ms(lambda: json.dumps(record(run, str))),
        "pdf_ms": _ms(lambda: pdf.render(book.of(run, "X"))),
    }


def marking() -> Figures:
    usual, long = _costs(scripts.model(scripts.DRILLS[0])), _costs(_shift(10))
    times = {name: round(long[name] / usual[name], 1) for name in usual}
    return {"table": {"one train": usual, "ten trains": long, "times": times}}


def length() -> Figures:
    """One train's acts, from the door to both desks' messages, early and late in a shift of many trains."""
    one = scripts.model(scripts.DRILLS[0])
    script = _shift(10_000 // (len(one.events) - 6) + 2)
    run, readers = runs.create(script.snapshot), [Reader(seat, "en") for seat in script.snapshot["seats"]]
    costs: list[float] = []
    reached: dict[int, int] = {}
    events = 0
    for line in script.lines[:-1]:
        began = process_time()
        state = door.append(run.pk, lambda state: door.Step(line.act, jump=line.time)).state  # noqa: B023
        assert state is not None
        for reader in readers:
            json.dumps(reader.update(state))
        costs.append(process_time() - began)
        events += len(state.last.events)
        for mark in (100, 10_000):
            if events >= mark:
                reached.setdefault(mark, len(costs))
    early, late = (
        1000 * sum(costs[at : at + WINDOW]) / len(costs[at : at + WINDOW]) for at in reached.values()
    )
    return {
        "trains": len(script.snapshot["workings"]),
        "ms_at_100": round(early, 3),
        "ms_at_10000": round(late, 3),
        "ratio": round(late / early, 2),
    }
