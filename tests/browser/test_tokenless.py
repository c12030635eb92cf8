"""Two buttons at once on the tokenless instruments: by keys, by one mouse and by two fingers."""

from playwright.sync_api import expect

from tests.browser.desk import PHONE, TouchDesk

# Counts the buzzers that are sounding.
OSCILLATORS = """() => {
    window.reeds = 0;
    const { start, stop } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (...at) { reeds += this.type === "sawtooth"; start.apply(this, at); };
    OscillatorNode.prototype.stop = function (...at) { reeds -= this.type === "sawtooth"; stop.apply(this, at); };
}"""


def two_fingers(desk, *names):
    desk.control("plunger").scroll_into_view_if_needed()
    fingers = []
    for id, name in enumerate(names):
        box = desk.control(name).bounding_box()
        fingers.append({"id": id, "x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2})
        desk.screen.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": fingers})


def test_daidos_handles_are_freed_by_two_keys_and_by_a_latching_mouse(run_factory, take_seat):
    path = run_factory.run("daido/send-train")
    x, y = take_seat(path, "X"), take_seat(path, "Y")
    expect(x.find("[data-control^=token], [data-presses^=token], [data-column=token]")).to_have_count(0)
    y.page.evaluate(OSCILLATORS)
    x.key("in")
    y.key("in")

    with y.noting("bell", own=False):
        x.page.keyboard.down("Space")
    y.press("handle tcf")
    expect(y.slip).to_contain_text("holds PB-2 down as well")
    with x.noting("press"):
        x.page.keyboard.down("p")
    y.handle("tcf")
    x.page.evaluate("dispatchEvent(new Event('blur'))")
    y.shows(incoming="false")
    x.shows(pb2="up")

    y.press("button pb2")
    y.reach_for_plunger()
    with x.noting("bell", own=False):
        y.plunger_down()
    x.handle("tgt")
    y.plunger_up()
    expect(y.find(".case [data-latched]")).to_have_count(0)

    x.do("signal lss off")
    x.skip_until("section")
    expect(x.find(".lever[data-signal=lss] .reversed")).to_be_visible()
    expect(x.find(".semaphore[data-signal=lss]")).to_have_attribute("data-aspect", "on")
    expect(x.find("[data-circuit=first]")).to_have_attribute("data-occupied", "true")
    expect(y.find(".tape .buzzing")).to_have_text("Buzzer: Train On Line")
    assert y.page.evaluate("reeds") == 1
    y.tap(1)
    expect(x.find(".tape .buzzing")).to_be_empty()
    expect(y.find(".tape .buzzing")).to_be_empty()
    assert y.page.evaluate("reeds") == 0


def test_two_fingers_take_train_going_to_and_a_latched_cancel_moves_the_counter(run_factory, take_seat):
    path = run_factory.run("push-button/send-train")
    x, y = take_seat(path, "X", TouchDesk, PHONE), take_seat(path, "Y")
    x.key("in")

    two_fingers(x, "button tgt", "plunger")
    x.shows(handle="tgt", button="tgt")
    x.page.keyboard.press("c")
    x.shows(button="tgt")
    x.plunger_up()
    x.shows(button="", plunger="false")
    y.page.keyboard.down("p")
    y.shows(handle="tcf")
    y.page.keyboard.up("p")
    y.shows(handle="")

    x.control("button cancel").press("Enter")
    x.page.keyboard.press("Space")
    expect(x.journal).to_contain_text("counter", ignore_case=True)
    x.shows(button="")


def test_the_shelf_gives_up_the_shunt_key_only_after_shk(sit):
    x = sit("push-button/shunt")
    x.key("in")

    x.press("lock-key shunt out")
    expect(x.slip).to_contain_text("SHK")
    x.key("out")
    expect(x.find("[data-fitting=shunt]")).to_have_attribute("data-place", "in")

    x.key("in")
    x.press("release shk")
    x.press("lock-key shunt out")
    expect(x.find("[data-fitting=shunt]")).to_have_attribute("data-place", "hand")
