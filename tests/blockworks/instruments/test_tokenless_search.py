"""No sequence of acts on a tokenless instrument breaks the block, with a train always waiting at each end."""

from dataclasses import replace

import pytest

from assessments.content.drills.catalogue import build
from assessments.transcripts.read import one_act
from blockworks.instruments import diagrams
from blockworks.instruments.daido import machine as daido
from blockworks.instruments.push_button import machine as push_button
from blockworks.railway import acts, instruments, setup, signals, trains
from blockworks.railway.line import Train
from tests.blockworks.instruments.search import reachable

pytestmark = pytest.mark.slow

# A plunger remembers nothing once it is let go, so a hold and what it frees are one move. The station master's
# key and the shunt key only add locks. `a` is either station and `b` the other.
LEVERS = [f"a signal {signal} {position}" for signal in ("lss", "home") for position in ("on", "off")]
MOVES = {
    "daido": [
        *LEVERS,
        *("a switch s1 off; a switch s1 on", "a switch s1 off", "a switch s2 on", "a switch s2 off"),
        *(f"b bell 1 hold; a handle {to}; b release" for to in ("tgt", "tcf", "closed")),
    ],
    "push-button": [
        *LEVERS,
        *(f"a press {button}; a release" for button in ("tgt", "line-closed", "cancel", "bell")),
        "b press line-closed; a press line-closed; a release; b release",
    ],
}


def inside(line):
    return [train for train in line.trains.values() if train.phase in trains.IN_SECTION]


def summary(line):
    # S-1 counts only as it moves, and S-2 only at Train Going To, where it can be turned either way.
    [section] = line.sections.values()
    ends = tuple(
        (
            e.handle,
            e.lss,
            e.home,
            frozenset(e.replaced),
            e.handle == "tgt" and "s2" in e.switches,
            e.pushing_back,
            e.arrival == section.signalled,
        )
        for e in line.ends.values()
    )
    return (
        ends,
        section.block,
        frozenset((t.end, t.phase, t.back) for t in line.trains.values() if t.phase != "arrived"),
    )


def outside(line):
    """A running train may turn back."""
    for train in inside(line):
        if train.phase == "section" and not train.back:
            yield replace(line, trains={**line.trains, train.id: replace(train, back=True)})


def restocked(line):
    """Another train comes to any end that has none."""
    standing = {id: train for id, train in line.trains.items() if train.phase != "arrived"}
    if not (bare := [end for end in line.ends.values() if not line.departing(end)]):
        return line
    number = max(map(int, line.trains), default=0)
    fresh = {str(number + n): Train(str(number + n), "Goods", "up", end.id) for n, end in enumerate(bare, 1)}
    return replace(line, trains=standing | fresh)


def fault(before, after):
    ends = list(after.ends.values())
    [section] = before.sections.values()
    if all(signals.aspect(after, end, "lss") == "off" for end in ends):
        return "both last stop signals clear"
    if len(inside(after)) > 1 or (len(inside(after)) > len(inside(before)) and section.block != "given"):
        return "a second train on one line clear"
    if inside(after) and any(end.handle == "closed" for end in ends):
        return "Line Closed with a train in the section"
    closing = any(end.handle == "closed" != before.ends[end.id].handle for end in ends)
    if closing and section.block in ("given", "cancelling"):
        return "cancelled before the time release"
    if any(end.counters[name] < before.ends[end.id].counters[name] for end in ends for name in end.counters):
        return "a counter went back"
    return None


def search(instrument):
    """The first fault found, if any, and each move that was made, by the block or at an end."""
    start = setup.start({**build(f"{instrument}/send-train")["layout"], "trains": []})
    start = restocked(replace(start, ends={id: replace(end, key="in") for id, end in start.ends.items()}))
    possible = [
        [acts.checked(one_act(f"{a if act[0] == 'a' else b} {act[2:]}"), start) for act in move.split("; ")]
        for move in MOVES[instrument]
        for a, b in ("XY", "YX")
    ]
    made = set()
    for before, _, after in reachable(start, possible, summary, outside, restocked):
        if found := fault(before, after):
            return found, made
        made |= {(before.sections[id].block, section.block) for id, section in after.sections.items()}
        made |= {(before.ends[id].handle, end.handle) for id, end in after.ends.items()}
    return None, made


@pytest.mark.parametrize("instrument", MOVES)
def test_no_reachable_state_breaks_the_block_and_the_moves_are_those_drawn(instrument):
    found, made = search(instrument)
    assert found is None
    _title, _locks, parts = diagrams.machines()[type(instruments.machine(instrument))]
    drawn = {(origin, goal) for arrows in parts.values() for origin, goal, _cause in arrows}
    # The search sends no train past a signal at ON.
    past_the_signal = {("cancelling", "on-line"), ("free", "on-line")}
    assert {(origin, goal) for origin, goal in made if origin != goal} == drawn - past_the_signal


@pytest.mark.parametrize(("instrument", "module"), [("daido", daido), ("push-button", push_button)])
@pytest.mark.parametrize(
    ("lock", "found"), [("on-line", "Line Closed with"), ("time-release", "cancelled before")]
)
def test_the_search_finds_the_fault_once_a_lock_is_removed(monkeypatch, instrument, module, lock, found):
    monkeypatch.delitem(module.LOCKS, lock)
    monkeypatch.delitem(module.LOCKS, "other-end", raising=False)
    assert search(instrument)[0].startswith(found)
