"""Runs that leave their table: by two people who know the book, and by one who follows the coach."""

import io

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser import working
from tests.browser.desk import PHONE, TouchDesk
from tests.browser.follower import follow
from tests.browser.test_drills import FITS
from tests.browser.test_reach import LENIENT, faults

LAPTOP = {"viewport": {"width": 1366, "height": 640}}


def hold_the_train(x, y):
    y.ring(6, x)
    x.ring(6, y)
    for desk in x, y:
        desk.note("obstruction-danger", time=desk.minute_of("bell"), detail="Line obstructed", initials="SM")


def cancel_line_clear(x, y):
    x.call(y)
    working.cancel(x, y, x.train[0])
    x.write(remarks=f"Cancelled: line obstructed. Balance {x.balance}", initials="SM")
    y.write(remarks="Cancelled: line obstructed", initials="SM")


def lift_the_obstruction(x, y):
    """Returns the register's next free line."""
    y.call(x)
    y.ring(4, x)
    x.ring(4, y)
    return (
        max(desk.note("obstruction-removed", time=desk.minute_of("bell"), initials="SM") for desk in (x, y))
        + 1
    )


def test_six_beats_after_line_clear_are_worked_through_to_the_printed_register_with_full_marks(seat_pair):
    x, y = seat_pair()
    train = x.train[0]
    working.obtain_line_clear(x, y)
    hold_the_train(x, y)
    cancel_line_clear(x, y)
    row = lift_the_obstruction(x, y)
    working.obtain_line_clear(x, y, row)
    working.send_train(x, y, row)
    working.receive_train(x, y, row)
    numbers = [x.entry("pn", line).inner_text() for line in (1, row)]
    working.sign_off(x, y)

    working.expect_full_marks(x)
    expect(x.page.locator(".detour h2")).to_contain_text(
        ["Obstruction danger", "Cancelling", "Obstruction removed"]
    )
    # Nothing was on the line, so the alarm is the one finding, and it is Y's.
    expect(y.page.locator(".finding")).to_contain_text(["Nothing had been reported on the line."])
    with x.page.expect_download() as download:
        x.page.get_by_role("link", name="Register as PDF").click()
    page = PdfReader(io.BytesIO(download.value.path().read_bytes())).pages[0]
    printed = " ".join(page.extract_text().split())
    assert printed.count(train) == 2
    for written in *numbers, "Obstruction danger", "Obstruction removed", "Cancelled":
        assert written in printed


def suspend(x):
    x.press("phrases folded")
    x.press("say failed")
    x.control("field cause").select_option("bells")
    with x.noting("say"):
        x.press("speak failed")


@pytest.mark.parametrize(
    ("stray", "detour"),
    [(suspend, "Suspending")],
)
def test_whoever_opens_a_needless_detour_is_coached_to_the_end(sit, stray, detour):
    x = sit(device=LAPTOP, mode="learn", robots="Y", speed=2)
    follow(x, until=lambda seen: seen["control"] == "signal lss off")
    stray(x)

    follow(x)

    expect(x.page.locator(".detour h2").first).to_contain_text(detour)
    expect(x.page.locator("#verdict")).to_have_text("Passed")
    assert len(findings := x.page.locator(".finding").all_inner_texts()) == 1, findings


def test_a_train_is_sent_on_paper_from_a_desk_that_planned_no_failure(sit):
    x = sit(device=LAPTOP, mode="learn", robots="Y", speed=2)
    train, description, direction = x.train
    suspend(x)
    follow(x, until=lambda seen: seen["control"] == "say resume")
    x.press("say ask-paper")
    for name, text in ("last", "Nil"), ("train", train), ("description", description):
        x.type(x.control(f"field {name}"), text)
    x.control("field direction").select_option(direction.lower())
    with x.noting("say", own=False):
        x.press("speak ask-paper")

    worked = follow(x)

    assert {"forms folded", "sign ta1425", "sign ticket", "paper give", "say departed"} <= set(worked)
    expect(x.page.locator("#verdict")).to_have_text("Passed")
    assert len(findings := x.page.locator(".finding").all_inner_texts()) == 1, findings


def test_failure_working_is_shut_until_the_coach_points_into_it(sit):
    x = sit(device=LAPTOP, mode="learn", robots="Y")
    fold = x.control("phrases folded")
    expect(fold).to_have_attribute("aria-expanded", "false")
    expect(x.find(".toolbar, .folded:visible")).to_have_count(0)
    suspend(x)
    follow(x, until=lambda seen: seen["control"].startswith("write"))
    fold.click()
    expect(x.control("say ask")).to_be_visible()

    worked = follow(x, until=lambda seen: seen["control"].startswith("tell "))

    assert "phrases folded" not in worked
    expect(fold).to_have_attribute("aria-expanded", "true")
    expect(x.find(".folded [data-point]")).to_be_in_viewport(ratio=1)
    assert x.page.evaluate(FITS)


def test_failure_working_is_within_reach_on_a_phone_and_keeps_its_forms_apart(sit):
    x = sit("daido/shunt", device=LENIENT, desk=TouchDesk, mode="learn", robots="Y")
    x.press("phrases folded")
    assert faults(x.page) == []
    assert x.page.evaluate("document.documentElement.scrollWidth") == PHONE["viewport"]["width"]
    for pad, count in ("forms folded", 5), ("forms", 1):
        x.press(pad)
        expect(x.find(".forms nav button:visible")).to_have_count(count)
        x.press("close forms")
