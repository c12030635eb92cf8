"""The command line. docs/speed.md says what each mode measures."""

import json
import os
import resource
import signal
import sys
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from importlib import import_module
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db import connection

from bench import site

# Each mode's module, and its usual pairs and seconds. One with no pairs needs no server.
MODES = {
    "compare": ("live", 30, 30),
    "capacity": ("live", 1000, 10),
    "memory": ("live", 100, 300),
    "printing": ("printing", 30, 20),
    "weight": ("weight", 1, 1),
    "length": ("growth", 0, 0),
    "marking": ("growth", 0, 0),
}
MOST = {"pairs": 2000, "seconds": 1800, "processes": 8}
QUICK_SECONDS = 8


def arguments() -> Namespace:
    parser = ArgumentParser("scripts/bench", description="Measure Blockworks on loopback.")
    parser.add_argument("mode", nargs="?", choices=MODES, default="compare")
    parser.add_argument("--quick", action="store_true", help=f"{QUICK_SECONDS} seconds for each measure")
    parser.add_argument("--json", action="store_true", help="print one JSON object, not a table")
    parser.add_argument("--pairs", type=int, help="how many; for capacity, the most to try")
    parser.add_argument("--seconds", type=int, help="the length of each measure")
    parser.add_argument("--processes", type=int, default=1, help="web processes; several need REDIS_URL")
    parser.add_argument("--lean", action="store_true", help="a relay without Channels' visit to a thread")
    asked = parser.parse_args()
    for name, most in MOST.items():
        if (value := getattr(asked, name)) is not None and not 1 <= value <= most:
            parser.error(f"--{name} must be from 1 to {most}, not {value}")
    return asked


def measure(asked: Namespace) -> dict[str, Any]:
    module, pairs, seconds = MODES[asked.mode]
    with site.installed():
        mode = getattr(import_module(f"bench.{module}"), asked.mode)
        if pairs:
            seconds = asked.seconds or (QUICK_SECONDS if asked.quick else seconds)
            with site.serving(asked.processes) as ports:
                found = mode(ports, asked.pairs or pairs, seconds, "lean" if asked.lean else "relay")
        else:
            found = mode()
        return {
            **found,
            "database": connection.vendor,
            "layer": "redis" if os.environ.get("REDIS_URL") else "memory",
            "processes": asked.processes,
            "cores": os.cpu_count(),
            "load_average": round(os.getloadavg()[0], 1),
        }


def show(found: dict[str, Any]) -> None:
    if table := found.pop("table", None):
        columns = list(next(iter(table.values())))
        for name, cells in {"": columns, **{name: row.values() for name, row in table.items()}}.items():
            widths = (max(8, len(column)) + 2 for column in columns)
            print(f"{name:16}" + "".join(f"{c:>{w}}" for c, w in zip(cells, widths, strict=True)))
        print()
    for name, value in found.items():
        print(f"{name:22}{value}")


def main() -> None:
    asked = arguments()
    # So that being stopped still stops the servers and drops the database.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("Stopped."))
    with suppress(ValueError, OSError):
        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, 3 * MOST["pairs"]), hard))
    try:
        found = measure(asked)
    except (site.Failed, ImproperlyConfigured) as error:
        sys.exit(str(error))
    if asked.json:
        print(json.dumps(found))
    else:
        show(found)


if __name__ == "__main__":
    main()
