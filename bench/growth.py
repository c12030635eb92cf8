"""How costs grow with a run's length, in this process's CPU time and with no sockets."""

import json
from collections.abc import Callable, Sequence
from statistics import median
from time import process_time
from unittest.mock import patch

from msgspec.structs import replace

from assessments.content.drills import catalogue, timetable
from assessments.content.formats.drills import Scenario
from assessments.instructor.review.replay_frames import record
from assessments.scoring.assess import assess
from bench import pairs, scripts
from bench.live import Figures
from blockworks.datafiles import Plain, as_json, from_json
from blockworks.live import log, log_writer, runs
from blockworks.live.messages import MessageBuilder
from blockworks.models import Run
from blockworks.railway.acts import Act
from blockworks.register import book, pdf

EARLY, LATE = 100, 10_000


def _shift(trains: int) -> scripts.Script:
    expand = timetable.expand

    def longer(drill: Plain, seed: int | None, senders: list[str]) -> Plain:
        shift = from_json(drill, Scenario)
        assert shift.timetable
        return expand(
            as_json(replace(shift, timetable=replace(shift.timetable, trains=trains))), seed, senders
        )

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


def _cost(run: Run, lines: Sequence[scripts.Line]) -> float:
    """Milliseconds an act, from the log writer to both desks' messages."""
    builders, began = [MessageBuilder(seat, "en") for seat in run.heading.seats], process_time()
    for line in lines:
        state = log_writer.append(run.pk, lambda state: log_writer.Step(line.act, jump=line.time)).state  # noqa: B023
        assert state is not None
        for builder in builders:
            json.dumps(builder.update(state))
    return 1000 * (process_time() - began) / len(lines)


def length() -> Figures:
    """A train's worth of acts early and late in a shift of ten, which idle turns of a key have lengthened."""
    script, window = _shift(10), len(scripts.model(scripts.DRILLS[0]).lines)
    lines = script.lines[:-2]  # Not the signing off, which marks the run.
    last = max(n for n, line in enumerate(lines[:-window]) if line.fresh)
    early, late = [], []
    for _ in range(3):
        run = pairs.worked(script, EARLY)
        early.append(_cost(run, lines[EARLY : EARLY + window]))
        _cost(run, lines[EARLY + window : last])
        turns = ("out", "in") if runs.line(run).ends["X:Y"].key == "in" else ("in", "out")
        for what in turns * ((LATE - len(runs.events(run))) // 2):
            log_writer.submit(run.pk, Act("X", "key", what, "X:Y"))
        reached = len(runs.events(run))
        late.append(_cost(run, lines[last : last + window]))
    table = {
        "early": {"event": EARLY, "cpu_ms": round(median(early), 3)},
        "late": {"event": reached, "cpu_ms": round(median(late), 3)},
    }
    return {"ratio": round(median(late) / median(early), 2), "table": table}
