"""Holds the scorer's findings against the oracle's dangers."""

import traceback
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from assessments.scoring.assess import assess
from tests.assessments.walks.oracle import Danger, dangers
from tests.assessments.walks.run import clock
from tests.assessments.walks.walker import Walk


@dataclass(frozen=True)
class Failure:
    """`check` is unmarked (a danger with no critical finding), robot (it has one) or crash."""

    check: str
    kind: str
    text: str


def without(snapshot: Mapping[str, Any], condition: str) -> dict[str, Any]:
    """The snapshot with one check taken out of every authority."""
    listed = snapshot["conduct"]["authorities"]
    weaker = [{**each, "needs": [need for need in each["needs"] if need != condition]} for each in listed]
    return {**snapshot, "conduct": {**snapshot["conduct"], "authorities": weaker}}


def _crash(error: Exception) -> Failure:
    frame = traceback.extract_tb(error.__traceback__)[-1]
    where = f"{Path(frame.filename).name}:{frame.lineno}"
    return Failure("crash", f"{type(error).__name__} in {frame.name}", f"{where}: {error!r}")


def judge(walk: Walk, removed: str = "") -> tuple[list[Danger], list[Failure]]:
    run = walk.run
    found = dangers(run.snapshot, run.events)
    if walk.crash:
        return found, [_crash(walk.crash)]
    if not found and not walk.robots:
        return [], []
    snapshot = without(run.snapshot, removed) if removed else run.snapshot
    try:
        seats = assess(snapshot, run.events)["seats"]
    except Exception as error:
        return found, [_crash(error)]
    critical = {
        seat: [each for each in marks["findings"] if each["severity"] == "critical"]
        for seat, marks in seats.items()
    }
    failures = [
        Failure("robot", each["kind"], f"The robot at {seat}, {clock(each['time'])}: {each['text']}")
        for seat in walk.robots
        for each in critical[seat][:1]
    ]
    for danger in found:
        # A finding for something done later does not answer for this train.
        if not any(each["time"] <= danger.time for seat in danger.seats for each in critical[seat]):
            who = " or ".join(seat + " (the robot)" * (seat in walk.robots) for seat in danger.seats)
            text = f"{danger.train} entered at {clock(danger.time)}, with no critical finding for {who}."
            by_robot = ", sent by the robot" * (danger.seats[0] in walk.robots)
            failures.append(Failure("unmarked", f"{danger.condition}: {danger.detail}{by_robot}", text))
    return found, failures
