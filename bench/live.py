"""Figures that need a server and its sockets."""

import asyncio
import math
import sys
from dataclasses import replace
from typing import Any

from bench import load, pairs
from bench.load import Outcome, percentile
from bench.site import Failed
from blockworks.models import LogEntry

Figures = dict[str, Any]

HELD_MS = 100
PAIR_COUNTS = (30, 60, 125, 250, 375, 500, 750, 1000, 1500, 2000)


def figures(outcome: Outcome, not_its_own: float = 0.0) -> Figures:
    """A lost act counts as having taken as long as it was waited for."""
    if not outcome.sent:
        raise Failed("No act was due in so short a time. Give more --seconds or --pairs.")
    took = [1000 * (load.LOST_AFTER if math.isinf(sent.took) else sent.took) for sent in outcome.sent]
    return {
        "acts": len(took),
        "lost": sum(math.isinf(sent.took) for sent in outcome.sent),
        "refused": outcome.refused,
        "cpu_ms": round(1000 * (outcome.cpu - not_its_own * outcome.seconds) / len(took), 3),
        "p50_ms": round(percentile(took, 0.5), 2),
        "p95_ms": round(percentile(took, 0.95), 2),
        "p99_ms": round(percentile(took, 0.99), 2),
        "driver_late_p95_ms": round(1000 * percentile([sent.behind for sent in outcome.sent], 0.95), 2),
    }


def desks(ports: list[int], prepared: list[list[pairs.PreparedRun]], seconds: float) -> Outcome:
    """An act that is missing from the log is lost, whatever the browsers were told."""
    outcome = asyncio.run(load.drive(ports, load.DESKS, prepared, seconds))
    stored = set(LogEntry.objects.exclude(key__startswith="#").values_list("run_id", "key"))
    outcome.sent = [s if (s.run, s.key) in stored else replace(s, took=math.inf) for s in outcome.sent]
    return outcome


def compare(ports: list[int], count: int, seconds: float, route: str) -> Figures:
    prepared = pairs.prepare(count, seconds)
    # The drill clock's polling shares the process, and is charged to the desks alone.
    resting = asyncio.run(load.idle(ports, seconds / 6))
    relay = figures(asyncio.run(load.drive(ports, route, prepared, seconds)), resting)
    product = figures(desks(ports, prepared, seconds))
    return {
        "pairs": count,
        "cpu_ratio": round(product["cpu_ms"] / relay["cpu_ms"], 2),
        "p95_ratio": round(product["p95_ms"] / relay["p95_ms"], 2),
        "lost": product["lost"] + relay["lost"],
        "idle_cpu_ms_a_second": round(1000 * resting, 2),
        "table": {"blockworks": product, "relay": relay},
    }


def capacity(ports: list[int], most: int, seconds: float, route: str) -> Figures:
    """Adds pairs until each has fallen behind, or up to `most`."""
    held, table, keeping_up = {"relay": 0, "blockworks": 0}, {}, ["relay", "blockworks"]
    resting = asyncio.run(load.idle(ports, 1))
    for count in [*(each for each in PAIR_COUNTS if each < most), most]:
        prepared = pairs.prepare(count, seconds) if keeping_up else []
        for name in list(keeping_up):
            if name == "relay":
                found = figures(asyncio.run(load.drive(ports, route, prepared, seconds)), resting)
            else:
                found = figures(desks(ports, prepared, seconds))
            table[f"{name} {count}"] = found
            print(f"{name}, {count} pairs: p95 {found['p95_ms']} ms, {found['lost']} lost", file=sys.stderr)
            if found["lost"] or max(found["p95_ms"], found["driver_late_p95_ms"]) >= HELD_MS:
                keeping_up.remove(name)
            else:
                held[name] = count
    return {"pairs": held["blockworks"], "relay_pairs": held["relay"], "tried_up_to": most, "table": table}


def memory(ports: list[int], count: int, seconds: float, route: str) -> Figures:
    desks(ports, pairs.prepare(5, 3), 3)  # What is loaded once is no pair's.
    outcome = desks(ports, pairs.prepare(count, seconds), seconds)
    before, *during = outcome.memory
    return {
        "pairs": count,
        "kb_a_pair": round((max(during) - before) / count / 1000),
        "mb_before": round(before / 1e6, 1),
        "mb_at_each_tenth": [round(each / 1e6, 1) for each in during],
        "table": {"blockworks": figures(outcome)},
    }
