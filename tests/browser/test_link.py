import json

from playwright.sync_api import expect

from tests.browser.desk import Desk


class Wire:
    """Stands between one page and the server, to lose what a network might."""

    def __init__(self):
        self.sent = []
        self.loses_up = self.loses_down = lambda message: False

    def lay(self, page):
        page.route_web_socket("**/ws/**", self._connect)

    def _connect(self, near):
        self.near, self.far = near, (far := near.connect_to_server())

        def up(text):
            self.sent.append(message := json.loads(text))
            if not self.loses_up(message):
                far.send(text)

        near.on_message(up)
        far.on_message(lambda text: None if self.loses_down(json.loads(text)) else near.send(text))

    def drop(self):
        self.loses_up = self.loses_down = lambda message: False
        self.far.close()
        self.near.close()

    def ids(self, verb):
        return [message["id"] for message in self.sent if message.get("verb") == verb]


def test_a_reload_resumes_the_run_and_keeps_what_was_being_typed(seat_pair):
    x, y = seat_pair()
    x.key("in")
    y.key("in")
    with x.prolonging(2, y):
        y.handle("tcf")
    x.say("ask", y, train="4711")
    y.write(train="4711")
    y.type(y.control("write remarks"), "half a thou")

    y.page.reload()

    y = Desk(y.page)
    y.shows(key="in", handle="tcf")
    expect(y.entry("train")).to_have_text("4711")
    expect(y.control("write remarks")).to_have_value("half a thou")
    expect(y.find(".conversation")).to_contain_text("Is line clear for train 4711?")
    y.ring(1, x)


def test_a_server_restart_shows_the_link_down_and_then_resumes(seat_pair, server):
    x, y = seat_pair()
    x.key("in")
    y.key("in")
    with y.noting("bell", own=False):
        x.tap(2, hold=True)
    y.handle("tcf")

    server.stop(crash=True)
    try:
        expect(x.find(".link-down")).to_be_visible()
        x.shows(plunger="false")
        x.let_go()
        x.tap(1)
        expect(x.slip).to_contain_text("that beat was not sent")
        x.press("signal home off")
    finally:
        server.start()

    for desk in x, y:
        desk.wait_for_link()
        expect(desk.find(".link-down")).to_be_hidden()
    expect(x.control("signal home on")).to_be_visible()
    y.shows(handle="tcf", incoming="false")
    expect(y.journal.locator("[data-kind=bell]")).to_have_count(1)
    with y.prolonging(2, x):
        x.handle("tgt")


def test_an_unacknowledged_act_is_sent_again_and_applied_once(seat_pair):
    wire = Wire()
    x, y = seat_pair(prepare=wire.lay)
    wire.loses_down = lambda message: True
    with y.noting("say", own=False):
        x.press("say noted")
        x.press("speak noted")

    wire.drop()

    expect(x.find("[data-idle]")).to_be_visible()
    first, again = wire.ids("say")
    assert first == again
    x.say("consent", y)
    for desk in x, y:
        expect(desk.find(".conversation p")).to_have_count(2)


def test_a_beat_that_was_lost_is_not_rung_late(seat_pair):
    wire = Wire()
    x, y = seat_pair(prepare=wire.lay)
    x.key("in")
    wire.loses_up = lambda message: True
    x.tap(2)
    x.press("signal home off")
    # Messages reach the wire in their own time, and one that came after the drop would not be lost.
    for _ in range(400):
        if wire.ids("signal"):
            break
        x.page.wait_for_timeout(50)

    wire.drop()

    expect(x.control("signal home on")).to_be_visible()
    assert len(set(wire.ids("plunger"))) == len(wire.ids("plunger")) >= 4
    x.ring(1, y)
    expect(y.journal.locator("[data-kind=bell]")).to_have_count(1)


def test_a_gap_in_the_updates_brings_the_whole_state(seat_pair):
    wire = Wire()
    x, y = seat_pair(prepare=wire.lay)
    wire.loses_down = lambda message: message["type"] == "update" and "I agree" in str(message)

    y.say("consent", x)

    assert {"type": "sync"} in wire.sent


def test_the_desk_shows_whether_the_partner_is_there(visit):
    page = visit()
    page.get_by_role("button", name="Start with a partner").click()
    x = Desk(page)
    partner = x.find("[data-partner]")
    expect(partner).to_contain_text("has nobody on duty")

    page = visit()
    page.goto(x.control("copy link").inner_text())
    page.get_by_role("button", name="Take seat Y").click()
    expect(partner).to_contain_text("is on duty")
    expect(x.find("[data-code]")).to_be_hidden()

    page.close()
    expect(partner).to_contain_text("is not connected")


def test_a_token_shortcut_pressed_before_the_first_state_waits_for_the_link(run_factory, visit):
    wire = Wire()
    wire.loses_down = lambda message: True
    page = visit(prepare=wire.lay, path=run_factory.run("neale-ball/send-train"))
    page.get_by_role("button", name="Take seat X").click()
    # The desk opens its socket once its keys are bound.
    for _ in range(400):
        if hasattr(wire, "near"):
            break
        page.wait_for_timeout(50)
    page.keyboard.press("r")
    wire.drop()
    expect(Desk(page).journal.locator("[data-kind=refused]")).to_have_count(1)
    # It may have been sent on both sockets, but under one id.
    assert len(set(wire.ids("token"))) == 1
