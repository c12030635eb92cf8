"""A slip on the bell and a critical act, as a mistaken new user meets them."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.desk import PHONE, SCREEN, Desk, KeyboardDesk, TouchDesk
from tests.browser.follower import follow
from tests.support.axe import violations

LAPTOP = {"viewport": {"width": 1366, "height": 640}}
# The controls that the slip lies over, of those that are in sight.
COVERED = """(slip) => [...document.querySelectorAll(".desk [data-control]")].filter((each) => {
    const box = each.getBoundingClientRect();
    const top = document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
    return box.width && !slip.contains(each) && slip.contains(top);
}).map((each) => each.dataset.control)"""


def slip_of(desk):
    return desk.find(".bell-slip")


def fetched(desk):
    return desk.page.evaluate("performance.getEntriesByType('resource').map((each) => each.name).join()")


def order_away(desk):
    desk.confirm("train start", "start")
    dialog = desk.find("dialog.critical")
    expect(dialog).to_be_visible()
    return dialog


@pytest.mark.parametrize(
    ("mode", "device", "hand"),
    [("learn", SCREEN, Desk), ("practise", LAPTOP, KeyboardDesk), ("learn", PHONE, TouchDesk)],
)
def test_a_slip_is_drawn_and_the_second_offers_relaxed_timing(sit, mode, device, hand):
    x = sit("key-token/send-train", "A", device, hand, mode=mode, robots="B")
    with x.noting("bell", own=False):
        x.tap(1)
    assert "feedback" not in fetched(x)
    x.tap(2, 3)
    expect(slip_of(x)).to_contain_text("counted as a pause")
    expect(x.find("[data-announce]")).to_have_text(re.compile(r"as a pause.*You sent 2-3 beats\. Due 3-2"))
    expect(slip_of(x).locator("rect")).to_have_count(10)
    expect(slip_of(x).locator('.gap[data-wrong="true"]')).to_have_count(2)
    expect(x.control("relax")).to_be_hidden()

    x.tap(3)
    expect(slip_of(x)).to_contain_text("Too few beats")
    assert slip_of(x).evaluate(COVERED) == []
    assert slip_of(x).evaluate("(slip) => slip.scrollHeight <= slip.clientHeight")
    x.press("relax")
    expect(x.find("[data-announce]")).to_contain_text("now relaxed")
    expect(x.find("[data-timing]")).to_contain_text("more than 0.4 s is a pause")
    assert violations(x.page) == []
    # The same gap as before is now no pause.
    with x.noting("bell") as rung:
        x.tap(2, 3)
    expect(rung).to_contain_text("5 beats")
    x.press("close slip")
    expect(slip_of(x)).to_be_hidden()


def test_letting_go_too_soon_is_explained_until_the_code_is_sent_rightly(sit):
    x = sit(mode="learn", robots="Y")
    follow(x, until=lambda seen: seen["how"] == "hold")
    with x.noting("bell"):
        x.tap(2, hold=True)
    x.let_go()
    expect(slip_of(x)).to_contain_text("You let go before the handle had turned")
    with x.noting("bell"):
        x.tap(2, hold=True)
    expect(slip_of(x)).to_be_hidden()


@pytest.mark.parametrize(("device", "hand"), [(SCREEN, Desk), (PHONE, TouchDesk)])
def test_a_critical_act_stops_the_run_and_a_retry_goes_on_from_before_it(sit, device, hand):
    x = sit(device=device, desk=hand, mode="learn", robots="Y")
    x.key("in")
    with x.noting("bell", own=False):
        x.tap(1)
    dialog, first = order_away(x), x.page.url
    expect(dialog).to_contain_text("Two trains could have met head on")
    expect(dialog.locator("cite")).to_contain_text(re.compile(r"\d"))
    expect(dialog.locator(".train")).to_have_count(2)
    assert dialog.evaluate("(dialog) => dialog.getAnimations({ subtree: true }).length") == 3
    dialog.evaluate("(dialog) => dialog.getAnimations({ subtree: true }).forEach((each) => each.finish())")
    assert violations(x.page) == []
    # A hand that is still ringing chooses nothing.
    x.page.keyboard.press("Space")
    x.press("retry")
    expect(x.find(".desk-header")).to_contain_text("Retry, not marked")
    x = hand(x.page)
    assert x.page.url != first
    x.shows(key="in")
    expect(x.journal).to_contain_text("rang 1 beat")
    expect(x.journal).not_to_contain_text("Ordered train")
    expect(x.find(".coach [data-text]")).not_to_be_empty()
    x.confirm("end")
    expect(x.find("#verdict")).to_have_text("Nothing critical happened in this retry")

    x.page.get_by_role("link", name="Debrief of the first run").click()
    x.find(".finding.critical").get_by_role("button", name="Go back to just before it").click()
    hand(x.page).shows(key="in")


def test_the_stop_is_a_still_picture_for_reduced_motion_and_survives_a_reload(sit):
    x = sit(device=SCREEN | {"reduced_motion": "reduce"}, mode="learn", robots="Y")
    dialog = order_away(x)
    assert dialog.evaluate("(dialog) => dialog.getAnimations({ subtree: true }).length") == 0
    expect(dialog.locator(".burst")).to_be_visible()
    expect(dialog.locator(".heading")).to_have_count(2)
    x.page.reload()
    expect(dialog).to_be_visible()
    x.page.keyboard.press("Escape")
    expect(x.find(".coach")).to_be_hidden()
    expect(x.find("[data-point]")).to_have_count(0)
    x.press("show stop")
    x.press("carry on")
    expect(x.find(".coach")).to_contain_text("Put your key")
    expect(dialog).to_be_hidden()
    expect(x.find(".run-stopped")).to_be_hidden()
    x.key("in")


def test_a_partner_waits_and_the_stop_can_end_the_run(seat_pair):
    x, y = seat_pair(mode="learn")
    order_away(x)
    expect(y.find(".run-stopped")).to_be_visible()
    expect(y.find("dialog.critical")).to_be_hidden()
    expect(y.find(".coach")).to_be_hidden()
    x.confirm("end here", "end")
    expect(x.find("#verdict")).to_have_text("Not passed")


def test_an_exams_browser_fetches_and_shows_none_of_it(sit):
    x = sit(mode="exam", robots="Y")
    x.key("in")
    with x.noting("bell"):
        x.tap(1, 1)
    with x.noting("train"):
        x.confirm("train start", "start")
    x.key("out")
    expect(x.find(".feedback, .bell-slip, .critical, .run-stopped")).to_have_count(0)
    assert not re.search("feedback|slip|critical|consequence", fetched(x))


def test_somebody_at_both_ends_goes_back_to_both(visit, run_factory):
    path = run_factory.run("neale-ball/send-train", mode="learn", variant="stopping")
    page = visit(path=path)
    page.get_by_role("button", name="Take seat X").click()
    page.goto(page.url.partition("/runs/")[0] + path)
    page.get_by_role("button", name="Take seat Y").click()
    y = Desk(page, page.frame_locator("iframe >> nth=1"))
    first = page.url
    order_away(Desk(page, page.frame_locator("iframe >> nth=0")))
    page.frame_locator("iframe >> nth=0").locator('[data-control="retry"]').click()
    expect(y.find(".desk-header")).to_contain_text("Retry, not marked")
    assert page.url != first and page.url.endswith("/both/")


def test_in_hindi_the_slip_fits_the_smallest_diagram(run_factory, take_seat):
    path = run_factory.run("neale-ball/shunt", mode="learn", robots="Y")
    x = take_seat(path, "X", device=LAPTOP)
    x.page.context.add_cookies(
        [{"name": "django_language", "value": "hi", "domain": "127.0.0.1", "path": "/"}]
    )
    x.page.reload()
    x.wait_for_link()
    expect(x.find(".toolbar")).to_be_visible()
    x.key("in")
    for beats in 7, 8:
        with x.noting("bell"):
            x.tap(beats)
    expect(x.control("relax")).to_be_visible()
    expect(slip_of(x)).to_contain_text("बीट अधिक हो गईं")
    assert slip_of(x).evaluate(COVERED) == []
    assert slip_of(x).evaluate("(slip) => slip.scrollHeight <= slip.clientHeight")


def test_each_consequence_is_drawn_for_either_section_of_a_crossing_station(sit):
    x = sit("neale-ball/crossing", "X", SCREEN | {"reduced_motion": "reduce"}, mode="learn", robots="WY")
    draw = """async ([place, scene, outbound]) => {
        const { drawConsequence } = await import(document.querySelector("script[src$='main.js']").src.replace("main", "consequence"));
        const frame = document.querySelector("[data-scene]");
        drawConsequence(frame, document.querySelectorAll(".end")[place], { scene, outbound });
        const [inTheWay, runner, burst] = ["[data-trains] > *", "[data-trains] > :nth-child(2)", ".burst"].map((selector) => {
            const { left, right } = frame.querySelector(selector).getBoundingClientRect();
            return (left + right) / 2;
        });
        const home = frame.querySelector(".board:not(.far)").getBoundingClientRect().left;
        return [(inTheWay - burst) * (runner - burst) < 0, (runner - burst) * (home - burst) > 0];
    }"""
    x.page.add_style_tag(url=x.find(".feedback").get_attribute("data-styles"))
    x.find("dialog.critical").evaluate("(dialog) => dialog.showModal()")
    for place, scene, outbound in (0, "obstruction", True), (1, "vehicles", False), (1, "rear-end", True):
        # The two meet at the burst, and an outbound train comes from this station's side.
        assert x.page.evaluate(draw, [place, scene, outbound]) == [True, outbound]
