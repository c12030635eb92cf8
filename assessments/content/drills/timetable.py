"""A shift: trains both ways at seeded intervals, as the trains, cues and workings of a drill."""

from collections.abc import Sequence
from random import Random

from blockworks.datafiles import Format, Plain, as_json, from_json

from ..formats.drills import DrillCue, DrillTrain, DrillWorking, Story, Timetable


class _Shift(Format, frozen=True, kw_only=True, forbid_unknown_fields=False):
    stations: tuple[str, str]
    timetable: Timetable


def _story(shift: _Shift, seed: int | None, senders: Sequence[str]) -> Story:
    plan, chance = shift.timetable, Random(f"timetable {seed}")
    there, back = shift.stations, shift.stations[::-1]
    # The first train is always the first station's, and each way gets at least one.
    routes = [there, *chance.sample([there, back] * plan.trains, plan.trains - 1)]
    if back not in routes:
        routes[-1] = back
    if senders:
        ways = {there[0]: there, back[0]: back}
        routes = [
            ways[sender] if sender else routes[place % len(routes)] for place, sender in enumerate(senders)
        ]
    trains, cues, workings, delay = {}, {}, [], 0
    for place, route in enumerate(routes, 1):
        name = f"train{place}"
        trains[name] = DrillTrain(route=route, phase="due" if place > 1 else "waiting")
        workings.append(DrillWorking(table=plan.table, train=name, between=route, when_here=place > 1))
        if place > 1:
            delay += 60 * chance.randint(*plan.minutes)
            cues[f"due{place}"] = DrillCue(at=":".join(route), delay=delay, do=(f"bring train={name}",))
    return Story(trains=trains, cues=cues, workings=tuple(workings))


def expand(drill: Plain, seed: int | None, senders: list[str]) -> dict[str, object]:
    """A drill as plain data, with its timetable written out."""
    return {**drill, **as_json(_story(from_json(drill, _Shift), seed, senders))}
