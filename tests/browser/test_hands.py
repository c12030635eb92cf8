"""Whole drills with no mouse."""

from tests.browser import working
from tests.browser.desk import PHONE, KeyboardDesk, TouchDesk
from tests.browser.follower import follow

WATCH_POINTERS = "addEventListener('pointerdown', (event) => sessionStorage[event.pointerType] = 1, true)"
POINTERS_USED = "['mouse', 'touch'].filter((kind) => sessionStorage[kind])"


def finish(desk):
    desk.page.evaluate(WATCH_POINTERS)
    worked = follow(desk)
    working.expect_full_marks(desk)
    return set(worked), desk.page.evaluate(POINTERS_USED)


def test_one_finger_finishes_a_drill_on_a_phone(sit):
    worked, pointers = finish(
        sit("push-button/cancel", "X", PHONE, TouchDesk, mode="learn", robots="Y", speed=5)
    )
    assert {"button cancel", "plunger", "write"} <= worked
    assert pointers == ["touch"]


def test_the_keyboard_alone_finishes_a_drill(sit):
    worked, pointers = finish(sit("daido/cancel", desk=KeyboardDesk, mode="learn", robots="Y", speed=5))
    assert {"button pb2", "switch s1", "handle closed", "write"} <= worked
    assert pointers == []
