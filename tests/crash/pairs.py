"""Two trainees who do what the coach says, and what must be true of their log afterwards."""

from collections import Counter

from assessments.scoring.deeds import Stopwatch
from blockworks.railway.events import Event

# The train leaves two seconds after it is given its token.
BRISK = {"pause": 0.1, "silence": 0.12, "prolong": 0.12, "leaving": 2}


def _do(seat, act):
    if act["verb"] == "bell":
        return seat.ring(int(act["what"]), act["hold"])
    if act["verb"] == "release":
        return seat.act("plunger", "up")
    return seat.act(act["verb"], act["what"], act["args"])


def work(x, y, up_to=None):
    """To the end of the drill, or until `up_to` is the next thing to do."""
    for _ in range(200):
        for seat in x, y:
            seat.hear_up_to(max(x.seq, y.seq))
        advice = {seat: seat.ask({"type": "hint"}, "coach")["coach"] for seat in (x, y)}
        controls = [each["control"] for each in advice.values()]
        if up_to in controls:
            return
        if busy := [seat for seat in (x, y) if advice[seat]["act"]]:
            _do(busy[0], advice[busy[0]]["act"])
        elif controls == ["sign-off", "sign-off"]:
            x.act("sign-off")
            y.act("sign-off")
            return
        else:
            x.act("skip")
    raise AssertionError(f"The drill did not end: {advice}")


def events(log):
    return [Event.from_json(event) for entry in log for event in entry.events]


def deeds(log):
    """How often each thing was done, whatever the links did."""
    return Counter((e.seat, e.kind, e.what) for e in events(log) if e.kind not in ("link", "skip", "write"))


def uncounted(log):
    """The seconds between the first entry and the last that count against nobody."""
    watch = Stopwatch()
    watch.time = log[0].time
    for event in events(log[1:]):
        watch.deed(event)
    return log[-1].wall - log[0].wall - watch.read(log[-1].time)


def assert_whole(log, *seats):
    assert [entry.seq for entry in log] == list(range(1, len(log) + 1))
    told = {f"{seat.letter}:{id}": seq for seat in seats for id, seq in seat.acknowledged.items()}
    assert sorted(told.items()) == sorted((entry.key, entry.seq) for entry in log if entry.key[0] != "#")
