import pytest
from playwright.sync_api import expect

from blockworks.railway.fields import blanks
from tests.browser.desk import PHONE, SCREEN, Desk, KeyboardDesk, TouchDesk
from tests.drills import snapshot

# Real presses come when the machine lets them, so here no gap is a pause and only an answer ends a code.
UNHURRIED = {"pause": 60, "silence": 60, "prolong": 60}

OVERFLOW = """() => [
    document.documentElement.scrollWidth - innerWidth, document.documentElement.scrollHeight - innerHeight]"""


def test_the_whole_desk_fits_a_small_laptop_and_loads_in_under_300_kb(sit):
    x = sit()
    assert x.page.evaluate(OVERFLOW) == [0, 0]
    for control in x.find("[data-control]:visible").all():
        expect(control).to_be_in_viewport(ratio=0.9)

    sizes = x.page.evaluate(
        "['navigation', 'resource'].flatMap(t => performance.getEntriesByType(t)).map(e => e.decodedBodySize)"
    )
    assert 100_000 < sum(sizes) < 300_000


def test_on_a_phone_the_desk_stacks_with_the_instrument_first(sit):
    x = sit(device=PHONE)
    assert x.page.evaluate("document.documentElement.scrollWidth") == 390
    tops = [part.bounding_box()["y"] for part in x.find(".floor section").all()]
    assert x.find(".stand").bounding_box()["y"] == min(tops)
    expect(x.control("plunger")).to_be_in_viewport(ratio=1)


def test_every_phrase_is_offered_with_its_blanks_empty(sit):
    x = sit()
    book = snapshot("neale-ball/send-train", "stopping")["layout"]["book"]
    for key, phrase in book["phrases"].items():
        if key in book["folded"]["phrases"] and not x.find(".folded").is_visible():
            x.press("phrases folded")
        x.press(f"{'tell' if 'to' in phrase else 'say'} {key}")
        fields = x.find(".speech :is(input, select):visible")
        shown = fields.evaluate_all("all => all.map(it => [it.name, it.value])")
        assert shown == [[field, ""] for field in blanks(phrase["wording"])]
        expect(x.control(f"speak {key}")).to_be_in_viewport(ratio=1)


def test_space_rings_after_a_lever_was_clicked_but_not_while_typing(seat_pair):
    x, y = seat_pair(habits=UNHURRIED)
    x.page.keyboard.press("k")
    x.shows(key="in")
    x.type(x.control("write remarks"), "b k")
    x.do("signal home off")

    for _ in range(3):
        x.page.keyboard.press("Space")

    expect(y.find("[data-mark=beat]")).to_have_count(3)
    expect(x.control("signal home on")).to_be_visible()
    expect(x.control("write remarks")).to_have_value("b k")


@pytest.mark.parametrize("hand", [Desk, KeyboardDesk, TouchDesk])
def test_a_real_mouse_key_or_finger_holds_the_plunger_and_rings_a_code(seat_pair, hand):
    x, y = seat_pair(y_desk=hand, y_device=PHONE if hand is TouchDesk else SCREEN, habits=UNHURRIED)
    x.key("in")
    y.key("in")
    y.reach_for_plunger()
    for _ in range(2):
        y.plunger_down()
        x.shows(incoming="true")
        y.plunger_up()
        x.shows(incoming="false")

    with x.noting("bell", own=False) as heard:
        x.tap(1)

    expect(heard).to_contain_text("rang 2 beats.")


def test_leaving_the_window_lets_go_of_the_plunger(seat_pair):
    x, y = seat_pair()
    x.key("in")
    x.page.keyboard.down("Space")
    y.shows(incoming="true")
    x.page.evaluate("dispatchEvent(new Event('blur'))")
    y.shows(incoming="false")


def test_a_push_leaves_alone_a_field_being_typed_in(seat_pair):
    x, y = seat_pair()
    y.press("say grant")
    y.page.keyboard.type("56")
    y.type(y.control("write train"), "56")
    x.key("in")
    x.ring(1, y)
    x.say("noted", y)
    y.page.keyboard.type("712")
    expect(y.control("write train")).to_have_value("56712")
    expect(y.control("field train")).to_have_value("56")


def test_a_lock_gives_its_reason_and_ordering_the_train_away_asks_first(sit):
    x = sit()
    with x.noting("refused") as reason:
        x.press("handle tgt")
    expect(x.slip).to_have_text(reason.locator("span").inner_text())

    x.press("train start")
    x.page.get_by_role("button", name="Not now").click()
    x.key("in")
    expect(x.journal.locator("[data-kind=train]")).to_have_count(0)
    x.confirm("train start", "start")
    expect(x.find(".whereabouts")).to_contain_text("is leaving")


def test_a_wrong_entry_is_struck_through_and_corrected_above_with_initials(sit):
    x = sit()
    x.write(train="<b>1</b>")
    x.press("entry train")
    x.press("strike")
    x.press("ink red")
    x.type(x.control("write train", x.row(1).locator("[data-correcting]")), "56712")
    x.commit()
    expect(x.slip).to_contain_text("needs your initials")
    x.page.keyboard.type("RK\n")

    expect(x.entry("train").locator("sup")).to_have_text("RK")
    expect(x.entry("train")).to_have_attribute("data-ink", "red")
    struck = x.row(1).locator("s bdi")
    expect(struck).to_have_text("<b>1</b>")
    assert x.entry("train").bounding_box()["y"] < struck.bounding_box()["y"]


def test_notes_and_ruled_lines_go_across_the_next_free_line(sit):
    x = sit()
    x.write(train="56712")
    x.control("note").select_option("refused")
    x.press("write note")
    expect(x.entry("note", 2)).to_have_text("Line clear refused")
    x.write(2, time="10:05", detail="Cattle on the line")
    x.press("write line")
    expect(x.row(3)).to_have_attribute("data-ruled", "")
    expect(x.row(4)).to_have_attribute("data-kind", "train")


def test_far_beats_ring_with_the_senders_spacing_however_they_arrive(sit):
    page = sit().page
    page.clock.install(time=0)
    page.clock.pause_at(60_000)
    page.evaluate(
        """async () => {
            const main = document.querySelector("script[type=module]").src;
            const { createRinger } = await import(new URL("ringer.js", main));
            window.rung = [];
            const ringer = createRinger(() => rung.push(performance.now()));
            for (const [stamp, arrives] of [[50, 0], [50.3, 420], [50.6, 610], [51.5, 1400]]) {
                setTimeout(() => ringer.add({ kind: "beat", stamp }), arrives);
            }
        }"""
    )
    page.clock.run_for(3000)
    first, *later = page.evaluate("rung")
    assert [at - first for at in later] == pytest.approx([300, 600, 1500], abs=3)


def test_sound_can_be_switched_off_and_stays_off_after_a_reload(sit):
    x = sit()
    x.key("in")
    expect(x.control("sound")).to_have_text("Sound on")
    x.press("sound")
    x.page.reload()
    expect(Desk(x.page).control("sound")).to_have_text("Sound off")


def test_nobody_else_can_open_a_desk(sit, visit):
    x = sit()
    assert visit().goto(x.page.url).status == 404
    assert x.page.goto(x.page.url.replace("/X/", "/Y/")).status == 404


def test_the_keys_on_the_card_work_until_they_are_switched_off(seat_pair):
    x, y = seat_pair()
    keyboard = y.page.keyboard
    x.key("in")
    keyboard.press("k")
    with x.prolonging(2, y):
        keyboard.press("ArrowRight")
        y.shows(handle="tcf")
    for lever in "off", "on":
        keyboard.press("h")
        expect(y.find(".semaphore[data-signal=home]")).to_have_attribute("data-aspect", lever)
    keyboard.press("t")
    expect(y.control("say station")).to_be_focused()
    keyboard.press("w")
    expect(y.control("write date")).to_be_focused()
    keyboard.press("Escape")
    keyboard.press("?")
    expect(y.find(".card")).to_contain_text("Obstruction danger")

    y.press("shortcuts")
    y.press("close card")
    keyboard.press("k")
    y.do("signal home off")
    y.shows(key="in")


def test_signing_off_warns_of_a_draft_that_is_not_in_ink(sit):
    x = sit()
    x.type(x.control("write train"), "56712")
    x.press("sign-off")
    expect(x.find(".unwritten")).to_be_visible()
    x.page.get_by_role("button", name="Not now").click()
    x.commit()
    expect(x.entry("train")).to_have_text("56712")
    x.press("sign-off")
    expect(x.find(".unwritten")).to_be_hidden()
