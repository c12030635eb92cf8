"""The coach's bar can always be read, and says nothing that is not so."""

from playwright.sync_api import expect

from tests.browser.desk import PHONE, SCREEN

IS_READABLE = """(advice) => {
    const [words, toast] = [advice, document.querySelector(".toast")].map((each) => each.getBoundingClientRect());
    const isCovered = toast.bottom > words.top + 2 && toast.top < words.bottom;
    return !isCovered && advice.scrollHeight <= advice.clientHeight + 1;
}"""


def test_a_refusal_is_read_whole_and_a_control_out_of_sight_lights_show_me(sit):
    x = sit(mode="learn", robots="Y")
    for device in SCREEN, PHONE:
        x.page.set_viewport_size(device["viewport"])
        with x.noting("refused"):
            x.tap(1)
        expect(x.find("[data-refusal]")).to_contain_text("key is out")
        assert x.find(".advice").evaluate(IS_READABLE)

    x.find(".register").scroll_into_view_if_needed()
    expect(x.control("show me")).to_have_attribute("data-beckons", "")
    expect(x.find(".coach-pointer:not([hidden])")).to_have_count(0)
    x.press("show me")
    expect(x.find(".coach-pointer:not([hidden])")).to_have_count(1)


def test_listening_lasts_through_the_gaps_of_a_partners_code(seat_pair):
    x, y = seat_pair(mode="learn", habits={"silence": 5, "prolong": 5})
    x.key("in")
    x.tap(1)
    expect(y.find(".beats")).to_have_attribute("data-from", "far")
    y.page.wait_for_timeout(400)
    assert y.find(".coach [data-text]").inner_text() == "Listen, and count the beats."
    # Turning to something else ends the code.
    x.press("key")
    expect(y.find(".coach [data-text]")).to_contain_text("Put your key")
