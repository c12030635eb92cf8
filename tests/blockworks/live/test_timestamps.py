from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from blockworks.live.timestamps import TOLERANCE, Stamps


@given(st.lists(st.floats(0, 1.9), min_size=2, max_size=32))
def test_jitter_does_not_change_the_senders_spacing(lags):
    stamps = Stamps()
    walls = [stamps.wall(5000 + 250 * n, 1000 + 0.25 * n + lag) for n, lag in enumerate(lags)]
    assert all(later - earlier == pytest.approx(0.25, abs=0.001) for earlier, later in pairwise(walls))


@given(st.lists(st.floats(0, 1e14), min_size=2, max_size=20))
def test_whatever_the_sender_says_stamps_stay_near_the_servers_clock_and_in_order(sent):
    stamps = Stamps()
    walls = [stamps.wall(milliseconds, 1000 + n) for n, milliseconds in enumerate(sent)]
    assert walls == sorted(walls)
    assert all(abs(wall - 1000 - n) <= TOLERANCE + 0.001 for n, wall in enumerate(walls))


def test_spacing_is_kept_again_after_the_senders_clock_stood_still():
    stamps = Stamps()
    stamps.wall(0, 1000)
    assert [stamps.wall(100, 1600), stamps.wall(400, 1600.9)] == [1600, 1600.3]
