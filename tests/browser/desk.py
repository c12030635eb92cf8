"""A station master at a desk, who knows only what the page shows and works it as a person would."""

import re
from contextlib import contextmanager

from playwright.sync_api import expect

from tests.browser.run_factory import BRISK

expect.set_options(timeout=20_000)

# Milliseconds to wait for what the coach points at, which may be gone by then.
SOON = 2000
SCREEN = {"viewport": {"width": 1366, "height": 768}}
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
# A whole code in one turn of the page's loop, with its own stamps, so that a stall cannot change it.
TAP = """(plunger, { groups, hold, gap, key, pointerType }) => {
    const start = performance.now();
    const move = (way, at) => {
        const event = key
            ? new KeyboardEvent(`key${way}`, { key: " ", code: "Space", bubbles: true, cancelable: true })
            : new PointerEvent(`pointer${way}`, { pointerId: 1, pointerType, bubbles: true });
        Object.defineProperty(event, "timeStamp", { value: start + at });
        (key ? document.activeElement : plunger).dispatchEvent(event);
    };
    const beats = groups.flatMap((count, place) => Array(count).fill(place * gap * 1000));
    beats.forEach((at, place) => {
        move("down", at);
        if (!hold || place < beats.length - 1) move("up", at);
    });
}"""


class Desk:
    """Worked by mouse. `scope` is the page, or the frame of one pane."""

    rings_by_key = False
    pointer = "mouse"

    def __init__(self, page, scope=None):
        self.page, self.scope = page, scope or page
        self.root = self.find(".desk")
        self.instrument = self.find("svg.instrument")
        self.journal = self.find(".journal [role=log]")
        self.slip = self.find(".slip")
        self.wait_for_link()

    def find(self, selector):
        return self.scope.locator(selector)

    def control(self, name, within=None):
        return (within or self.root).locator(f'[data-control="{name}"]:not([inert] *):visible').first

    def wait_for_link(self, state="up"):
        expect(self.root).to_have_attribute("data-link", state)

    def shows(self, **state):
        for name, value in state.items():
            expect(self.instrument).to_have_attribute(f"data-{name}", value)

    # The hand. Other ways of working a desk replace these.

    def press(self, name, within=None):
        self.control(name, within).click()

    def type(self, field, text):
        field.click()
        self.page.keyboard.type(text)

    def work(self, target):
        target.click(timeout=SOON)

    def fill(self, field, text):
        field.fill(text, timeout=SOON)

    def choose(self, field, label):
        field.select_option(label=label, timeout=SOON)

    def latch(self, button):
        self.work(button)

    def plunger_down(self):
        self.page.mouse.down()

    def plunger_up(self):
        self.page.mouse.up()

    def reach_for_plunger(self):
        self.control("plunger").hover()

    # The instrument

    @contextmanager
    def noting(self, *kinds, own=True):
        """Wait for the journal to gain a line of one of these kinds."""
        lines = self.journal.locator(
            ", ".join(f'[data-kind="{kind}"][data-own="{str(own).lower()}"]' for kind in kinds)
        )
        before = lines.count()
        yield lines.nth(before)
        expect(lines).to_have_count(before + 1)

    def tap(self, *groups, hold=False, plunger=None):
        """Ring a code. A last beat that is held lasts until `let_go`."""
        if plunger is None:
            self.reach_for_plunger()
        self._rung = plunger or self.control("plunger")
        terms = {"groups": list(groups), "hold": hold, "gap": BRISK["pause"] + 0.05, "key": self.rings_by_key}
        self._rung.evaluate(TAP, terms | {"pointerType": self.pointer})

    def let_go(self):
        if self.rings_by_key:
            self.plunger_up()
        else:
            self._rung.dispatch_event("pointerup", {"pointerId": 1})

    def ring(self, beats, far):
        with far.noting("bell", own=False) as heard:
            self.tap(beats)
        expect(heard).to_contain_text(re.compile(rf"rang {beats} beats?\."))

    @contextmanager
    def prolonging(self, beats, far):
        with far.noting("bell", own=False) as heard:
            self.tap(beats, hold=True)
        expect(heard).to_contain_text(re.compile(rf"rang {beats} beat.*prolonged"))
        yield
        self.let_go()
        far.shows(incoming="false")

    def call(self, far):
        self.ring(1, far)
        far.ring(1, self)

    def key(self, position):
        self.press("key")
        self.shows(key=position)

    def handle(self, position):
        self.press(f"handle {position}")
        self.shows(handle=position)

    def insert_token(self):
        with self.noting("token"):
            self.press("token insert")
            self.shows(receiver="open")
            self.press("token insert")

    def do(self, name):
        with self.noting(name.split()[0]):
            self.press(name)

    def confirm(self, name, dialog=None):
        self.press(name)
        self.press(f"confirm {dialog or name}")

    def skip_until(self, phase):
        train = self.find(".diagram [data-trains] .train")
        while not (train.count() and train.get_attribute("data-phase") == phase):
            self.do("skip")

    def say(self, phrase, far, **blanks):
        with far.noting("say", own=False) as heard:
            self.press(f"say {phrase}")
            for name, text in blanks.items():
                self.type(self.control(f"field {name}"), text)
            self.press(f"speak {phrase}")
        expect(self.find("[data-idle]")).to_be_visible()
        return heard.inner_text()

    # The papers

    def row(self, number):
        return self.find(f'.register tr[data-row="{number}"]')

    def entry(self, column, row=1):
        return self.control(f"entry {column}", self.row(row))

    def write(self, row=1, **cells):
        for column, text in cells.items():
            self.type(self.control(f"write {column}", self.row(row)), text)
        self.commit()
        for column, text in cells.items():
            expect(self.entry(column, row)).to_contain_text(text)

    def note(self, note, **cells):
        """Write a note across the next free line, and return that line's number."""
        self.control("note").select_option(note)
        self.press("write note")
        row = self.find(".register tr:has([data-control='write time']:visible)").last
        number = int(row.get_attribute("data-row"))
        self.write(number, **cells)
        return number

    def commit(self):
        self.press("write")

    @property
    def station(self):
        return self.find("h1 bdi").text_content()

    @property
    def date(self):
        return self.find(".clock small").inner_text()

    @property
    def next_private_number(self):
        return self.find(".sheet [data-used=false]").first.inner_text()

    @property
    def token(self):
        """The number and class engraved on the token in hand."""
        expect(self.find(".platform")).to_have_attribute("data-token", "read")
        return self.find(".hand [data-engraved=number]").text_content().split()

    @property
    def balance(self):
        return self.instrument.get_attribute("data-balance")

    @property
    def train(self):
        """The number, description and direction under the diagram."""
        return re.match(r"(\S+) (.+) \((\w+)\)", self.find(".whereabouts").text_content()).groups()

    def minute_of(self, kind):
        """When the journal last noted such a thing, rounded up as the register wants it."""
        time = self.journal.locator(f'[data-kind="{kind}"] time').last.inner_text()
        hours, minutes, seconds = map(int, time.split(":"))
        hours, minutes = divmod(hours * 60 + minutes + (seconds > 0), 60)
        return f"{hours % 24:02}:{minutes:02}"


class KeyboardDesk(Desk):
    """Reaches every control with Tab, and never uses the mouse."""

    rings_by_key = True

    def tab_to(self, target, timeout=None):
        target.wait_for(timeout=timeout)
        for _ in range(150):
            side = target.evaluate(
                "it => it === document.activeElement ? 0 : it.compareDocumentPosition(document.activeElement)",
                timeout=timeout,
            )
            if side == 0:
                return
            self.page.keyboard.press("Shift+Tab" if side & 4 else "Tab")
        raise AssertionError(f"Tab never reached {target}")

    def press(self, name, within=None):
        self.tab_to(self.control(name, within))
        self.page.keyboard.press("Enter")

    def type(self, field, text):
        self.tab_to(field)
        self.page.keyboard.type(text)

    def work(self, target):
        radio = target.locator("input[type=radio]")
        if not radio.count():
            self.tab_to(target, SOON)
            self.page.keyboard.press("Enter")
            return
        # Tab stops once in a set of radio buttons, and the arrows go round it.
        wanted = radio.element_handle(timeout=SOON)
        peers = target.locator("xpath=..").locator("input[type=radio]")
        self.tab_to(next((each for each in peers.all() if each.is_checked()), peers.first), SOON)
        for key in ["Space", *["ArrowDown"] * peers.count()]:
            if not wanted.is_checked():
                self.page.keyboard.press(key)

    def fill(self, field, text):
        self.tab_to(field, SOON)
        self.page.keyboard.press("ControlOrMeta+a")
        self.page.keyboard.insert_text(text)

    def choose(self, field, label):
        self.tab_to(field, SOON)
        self.page.keyboard.type(label)

    def commit(self):
        self.page.keyboard.press("Enter")

    def reach_for_plunger(self):
        self.page.keyboard.press("Escape")

    def plunger_down(self):
        self.page.keyboard.down("Space")

    def plunger_up(self):
        self.page.keyboard.up("Space")


class TouchDesk(Desk):
    """Worked by one finger. Playwright can only tap, so holds go through Chromium's own protocol."""

    pointer = "touch"

    def __init__(self, page):
        super().__init__(page)
        self.screen = page.context.new_cdp_session(page)

    def press(self, name, within=None):
        self.control(name, within).tap()

    def work(self, target):
        target.tap(timeout=SOON)

    def fill(self, field, text):
        self.work(field)
        # The keyboard on the screen is the phone's own, as is the picker of a list.
        self.page.evaluate("document.activeElement.select()")
        self.page.keyboard.insert_text(text)

    def latch(self, button):
        for target in self.control("latch"), button, self.control("latch"):
            target.tap()

    def type(self, field, text):
        field.tap()
        self.page.keyboard.insert_text(text)

    def reach_for_plunger(self):
        self.control("plunger").scroll_into_view_if_needed()
        box = self.control("plunger").bounding_box()
        self.finger = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}

    def plunger_down(self):
        self.screen.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [self.finger]})

    def plunger_up(self):
        self.screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
