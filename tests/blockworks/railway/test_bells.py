import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assessments.content.drills.catalogue import book
from blockworks.railway import bells
from blockworks.railway.acts import Act
from tests.runs import Script


class Tapper:
    def __init__(self):
        self.playing = Script("X key in\nY key in").played()
        self.stamp = 1000.0

    def do(self, what, after, seat="X"):
        self.stamp += after
        self.playing.time += after
        end = self.playing.line.ends_at(seat)[0].id
        self.playing.apply(Act(seat, "plunger", what, end, stamp=self.stamp))

    def tap(self, code, gap=0.25, pause=1.1, press=0.1, seat="X"):
        for group in code.split("-"):
            for beat in range(int(group)):
                self.do("down", gap if beat else pause, seat)
                self.do("up", press, seat)

    @property
    def codes(self):
        return [(e.seat, e.what, e.data["held"]) for e in self.playing.events if e.kind == "bell"]


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(
    st.sampled_from(list(book("india")["codes"])),
    st.floats(0.02, 0.68),
    st.floats(0.72, 1.9),
    st.floats(0.01, 0.75),
)
def test_every_code_is_decoded_at_any_rhythm_within_the_limits(code, gap, pause, press):
    tapper = Tapper()
    tapper.tap(code, gap, pause, press)
    assert tapper.codes == []
    tapper.do("settle", 2.0)
    assert tapper.codes == [("X", code, False)]


def test_a_prolonged_beat_ends_the_code_while_it_is_still_held():
    tapper = Tapper()
    tapper.tap("1")
    tapper.do("down", 0.3)
    tapper.do("settle", 0.5)
    assert tapper.codes == []
    tapper.do("settle", 0.3)
    assert tapper.codes == [("X", "2", True)]
    assert tapper.playing.line.ends["X:Y"].plunger == "held"


def test_the_other_ends_reply_ends_a_code():
    tapper = Tapper()
    tapper.tap("3")
    tapper.tap("3", pause=0.4, seat="Y")
    assert tapper.codes == [("X", "3", False)]


def test_the_senders_stamps_decide_the_code_and_not_when_the_beats_arrive():
    tapper = Tapper()
    for stamp, what in [(0, "down"), (0.1, "up"), (0.3, "down"), (0.4, "up"), (2.5, "settle")]:
        tapper.playing.time += 1.5
        tapper.playing.apply(Act("X", "plunger", what, "X:Y", stamp=stamp))
    assert tapper.codes == [("X", "2", False)]


def test_the_server_closes_a_code_whose_sender_has_gone_quiet():
    tapper = Tapper()
    tapper.tap("4")
    stamp, act = bells.due(tapper.playing.line)
    assert stamp == pytest.approx(tapper.stamp + 2 + bells.GRACE)
    tapper.playing.apply(act)
    assert tapper.codes == [("X", "4", False)]
    assert bells.due(tapper.playing.line) is None


def test_a_dropped_link_lets_go_of_the_plunger():
    script = Script().up_to("10a", "X link down", "Y handle tcf")
    assert script.refusals() == ["The handle is locked until Amravali prolongs a beat."]
