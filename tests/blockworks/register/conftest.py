import pytest

from assessments.content.drills.catalogue import build
from blockworks.live import runs, seats
from blockworks.railway.acts import Act
from trainees.models import User

BOOK = build("neale-ball/send-train", None, {})["layout"]["book"]


def three_stations(names):
    """X, Y and Z in a row, so that Y keeps two registers."""
    ends, sections = [], []
    for a, b in ["XY", "YZ"]:
        both = [f"{a}:{b}", f"{b}:{a}"]
        kind = {"instrument": "neale-ball", "token_class": "A", "codes": a + b, "running_time": 240}
        sections.append({"id": a + b, "ends": both, **kind})
        for id, far, side, way in zip(both, both[::-1], ["right", "left"], ["up", "down"], strict=True):
            ends.append(
                {"id": id, "seat": id[0], "far": far, "section": a + b, "side": side, "direction": way}
            )
    layout = {
        "date": "2026-03-02",
        "start": 36000,
        "habits": {"pause": 0.7, "silence": 2.0, "prolong": 0.8, "speed": 1},
        "stations": [{"id": id, "name": name, "code": id * 3} for id, name in zip("XYZ", names, strict=True)],
        "sections": sections,
        "ends": ends,
        "tokens": [],
        "trains": [],
        "book": BOOK,
        "facts": {},
        "script": {},
        "rows": [],
        "cues": [],
    }
    return {"id": "test/three", "title": "Three stations", "seats": ["X", "Y", "Z"], "layout": layout}


class Desk:
    """Writes in a register by the same acts as a trainee."""

    def __init__(self, name, stations):
        self.run = runs.create(three_stations(stations))
        self.user = User.objects.create_user("SM-17", name=name)
        seats.take(self.run, "X", seats.Visitor(user=self.user))

    def write(self, row, end="X:Y", **args):
        runs.act(self.run, Act(end[0], "write", str(row), end, args))

    def strike(self, row, column):
        runs.act(self.run, Act("X", "strike", str(row), "X:Y", {"column": column}))


@pytest.fixture
def open_desk(db, client):
    def make(name="Meera Nair", stations=("Amravali", "Belgaon", "Chandur")):
        desk = Desk(name, stations)
        client.force_login(desk.user)
        return desk

    return make


@pytest.fixture
def desk(open_desk):
    return open_desk()
