"""What the later drills add to the desk: the coach, the robot, a second instrument, and watching."""

import json

from playwright.sync_api import expect

from tests.browser import working
from tests.browser.desk import PHONE, Desk
from tests.browser.follower import follow

FITS = "document.documentElement.scrollHeight <= innerHeight && document.documentElement.scrollWidth <= innerWidth"
# For each line of the journal that tells of a bell, how many beats had been shown when it appeared.
COUNT_BEATS = """() => {
    window.shown = [];
    // At the tests' brisk rhythm, the strip marks a pause between the robot's beats.
    const beats = () => document.querySelectorAll(".beats i:not([data-mark=pause])");
    const log = document.querySelector(".journal [role=log]");
    new MutationObserver(() => {
        if (log.lastElementChild.matches("[data-kind=bell][data-own=false]"))
            shown.push([log.lastElementChild.lastChild.textContent, beats().length]);
    }).observe(log, { childList: true });
}"""


def test_following_only_the_coach_finishes_a_shunt_with_the_robot_for_full_marks(sit):
    x = sit("neale-ball/shunt", mode="learn", robots="Y", speed=2)
    expect(x.find("[data-partner]")).to_contain_text("is worked by the robot")
    x.page.evaluate(COUNT_BEATS)

    worked = follow(x, until=lambda seen: seen["control"] == "sign-off")

    assert {"forms", "field limit", "paper give", "say ask-shunt", "write"} <= set(worked)
    assert x.page.evaluate(FITS)
    heard = x.page.evaluate("shown")
    assert max(beats for _, beats in heard) > 1
    for words, beats in heard:
        assert f"rang {beats} beat" in words
    follow(x)
    working.expect_full_marks(x)


def test_practice_gives_a_hint_when_asked_and_the_robot_takes_an_empty_seat(sit):
    x = sit()
    expect(x.find(".coach")).to_be_hidden()
    x.press("seat robot")
    expect(x.find("[data-partner]")).to_contain_text("is worked by the robot")
    expect(x.find(".relief")).to_be_hidden()

    x.press("handle tgt")
    expect(x.slip).to_be_visible()
    x.press("hint")
    expect(x.find("[data-refusal]")).to_contain_text("keeps anyone else from working")
    expect(x.find("[data-point]")).to_have_attribute("data-control", "key")
    x.key("in")
    expect(x.find(".coach")).to_be_hidden()


def test_an_exam_has_no_coach_no_hint_and_no_robot_on_offer(sit):
    x = sit(mode="exam")
    expect(x.find(".coach, [data-control=hint], .relief")).to_have_count(0)


def test_a_bell_on_the_instrument_behind_calls_until_it_is_brought_forward(run_factory, take_seat):
    path = run_factory.run("neale-ball/crossing")
    x, y = take_seat(path, "X"), take_seat(path, "Y")
    behind = x.find('.end[data-end="X:Y"]')
    assert x.page.evaluate(FITS)
    for instrument in x.instrument.all():
        expect(instrument).to_be_in_viewport(ratio=0.5)
    expect(behind.locator(".register")).to_be_hidden()

    y.key("in")
    y.ring(1, x)
    expect(behind.locator("[data-calls]")).to_have_text(f"{y.station} is ringing")

    x.press("forward")
    expect(x.find(".telephone:visible h2")).to_contain_text(y.station)
    expect(x.find("[data-called]")).to_have_count(0)
    x.do("key")
    x.ring(1, y)


def test_with_two_tokens_in_hand_the_desk_asks_which_to_give(run_factory, take_seat):
    sent = []

    def with_two_tokens(near):
        """Reaching this by hand takes minutes, so the view is altered on its way to the page."""
        far = near.connect_to_server()

        def down(text):
            message = json.loads(text)
            for number, end in enumerate(message.get("view", {}).get("ends", {}).values(), 1):
                end["token"] = {
                    "read": True,
                    "number": str(number),
                    "class": "A",
                    "codes": end["far"]["code"],
                }
            near.send(json.dumps(message))

        far.on_message(down)
        near.on_message(lambda text: (sent.append(json.loads(text)), far.send(text)))

    path = run_factory.run("neale-ball/crossing")
    x = take_seat(path, "X", prepare=lambda page: page.route_web_socket("**/ws/**", with_two_tokens))
    with x.noting("refused"):
        x.press("token give")
        x.page.get_by_role("radio", name="Token 2, class A").check()
        x.press("confirm handing")

    assert [(act["end"], act["args"]) for act in sent if act.get("verb") == "token"] == [("X:W", {"of": "Y"})]


def test_a_watched_desk_shows_its_own_beats_and_cannot_be_worked(visit):
    page = visit(path="/drills/neale-ball/send-train/")
    page.get_by_role("button", name="Watch", exact=True).click()
    x = Desk(page, page.frame_locator("iframe").first)
    expect(x.find(".beats[data-from=own] i")).to_have_count(1)

    x.find('[data-control="signal home off"]').press("Enter")

    expect(x.slip).to_contain_text("You are watching")
    expect(x.find(".lever[data-signal=home]")).to_have_attribute("data-lever", "on")
    expect(x.control("write train")).to_be_disabled()


def test_two_instruments_and_the_coach_keep_to_the_width_of_a_phone(sit):
    x = sit("neale-ball/crossing", device=PHONE, mode="learn", robots="WY")
    expect(x.find(".coach [data-text]")).not_to_be_empty()
    assert x.page.evaluate("document.documentElement.scrollWidth") == 390


def test_the_technician_is_heard_and_his_entry_is_countersigned(sit):
    x = sit("neale-ball/replace-token", mode="learn", robots="Y", speed=2)
    follow(x, until=lambda seen: seen["control"] == "write initials")
    expect(x.find(".staff")).to_contain_text("Signal technician")
    x.press("heard")
    expect(x.find(".staff")).to_be_hidden()

    x.write(int(x.find("tr[data-staff]").get_attribute("data-row")), initials="RK")

    expect(x.journal).to_contain_text("Countersigned the entry.")
