"""A shift: trains both ways at seeded intervals, as the trains, cues and workings of a drill."""

from collections.abc import Mapping
from random import Random
from typing import Any


def expand(drill: Mapping[str, Any], seed: int | None, senders: list[str]) -> dict[str, Any]:
    plan, chance = drill["timetable"], Random(f"timetable {seed}")
    there = list(drill["stations"])
    # The first train is always the first station's, and each way gets at least one.
    routes = [there, *chance.sample([there, there[::-1]] * plan["trains"], plan["trains"] - 1)]
    if there[::-1] not in routes:
        routes[-1] = there[::-1]
    if senders:
        ways = {there[0]: there, there[-1]: there[::-1]}
        routes = [
            ways[sender] if sender else routes[place % len(routes)] for place, sender in enumerate(senders)
        ]
    trains, cues, workings, delay = {}, {}, [], 0
    for place, route in enumerate(routes, 1):
        name, at = f"train{place}", ":".join(route)
        trains[name] = {"route": route, "phase": "due" if place > 1 else "waiting"}
        workings.append({"table": plan["table"], "train": name, "between": route, "when_here": place > 1})
        if place > 1:
            delay += 60 * chance.randint(*plan["minutes"])
            cues[f"due{place}"] = {"at": at, "delay": delay, "do": [f"bring train={name}"]}
    return {**drill, "trains": trains, "cues": cues, "workings": workings}
