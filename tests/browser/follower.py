"""A trainee who knows no drill, and does only what the coach points at with the figures that it shows."""

import re
import time
from contextlib import contextmanager

from playwright.sync_api import Error, expect

from tests.browser.desk import SOON

# One look at the page, so that the pointer and its figure belong together.
LOOK = """() => {
    const pointed = document.querySelector("[data-point]");
    // Nobody rings over the other end's beat, or goes home while it is held.
    const held = document.querySelector("svg.instrument[data-incoming=true]");
    if (held && pointed?.matches("[data-point=ring], [data-point=hold], [data-control=sign-off]")) return null;
    return pointed && {
        how: pointed.dataset.point,
        control: pointed.dataset.control ?? "",
        second: document.querySelector("[data-point-with]")?.dataset.control ?? "",
        figure: document.querySelector(".coach [aria-current=true] dd")?.textContent ?? "",
        text: document.querySelector(".coach [data-text]").textContent,
        seq: document.querySelector(".desk").dataset.seq,
    };
}"""
MOST_TOUCHES = 600
PATIENCE = 60


def _ring(desk, plunger, figure, hold, second):
    groups = [int(group) for group in re.match(r"[\d-]+", figure).group().split("-")]
    if second and desk.control(second).get_attribute("data-latched") is None:
        desk.latch(desk.control(second))
    plunger.wait_for(timeout=SOON)
    desk.reach_for_plunger()
    with desk.noting("bell", "press"):
        desk.tap(*groups, hold=hold, plunger=desk.control("plunger"))


def _touch(desk, seen):
    how, figure = seen["how"], seen["figure"]
    named = f'[data-control="{seen["control"]}"]' if seen["control"] else ":not([data-control])"
    pointed = desk.page.locator(f'[data-point="{how}"]{named}')
    if how in ("ring", "hold"):
        _ring(desk, pointed, figure, how == "hold", seen["second"])
    elif how == "release":
        # The panel lamp's button comes up by itself.
        if seen["control"] == "plunger":
            desk.let_go()
    elif how == "type":
        desk.fill(pointed, figure or "Trainee")
    elif how == "choose":
        desk.choose(pointed, figure)
    else:
        desk.work(pointed)


def _moved_on(desk, seen):
    """Wait for the touch to tell, so that nothing is pressed twice. A cover that opens moves no pointer."""
    deadline = time.monotonic() + (0.5 if seen["control"] == "token insert" else 5)
    while time.monotonic() < deadline and desk.page.evaluate(LOOK) == seen:
        desk.page.wait_for_timeout(20)


@contextmanager
def _advice_may_change():
    """The advice may change, or the debrief open, between looking and touching."""
    try:
        yield
    except Error as error:
        if not re.search("Timeout|context was destroyed", error.message):
            raise


def follow(desk, until=None, each=None):
    """Work the desk to its debrief, or to the first sight that `until` accepts. Returns the controls worked."""
    worked, url, idle_since = [], desk.page.url, time.monotonic()
    while desk.page.url == url:
        assert len(worked) < MOST_TOUCHES, f"The coach goes round in circles: {worked[-12:]}"
        assert time.monotonic() - idle_since < PATIENCE, f"The coach has nothing to press after {worked[-5:]}"
        with _advice_may_change():
            seen = desk.page.evaluate(LOOK)
            if not seen:
                desk.page.wait_for_timeout(40)
                continue
            if until and until(seen):
                return worked
            if each:
                each(seen)
            _touch(desk, seen)
            worked += filter(None, [seen["second"]])
            worked.append(seen["control"])
            _moved_on(desk, seen)
            idle_since = time.monotonic()
    expect(desk.page.locator("#verdict")).to_be_visible()
    return worked


def follow_together(desks):
    """Work several desks to their debriefs, a touch at each in turn. Returns the controls worked at each."""
    worked, urls = [[] for _ in desks], [desk.page.url for desk in desks]
    idle_since = time.monotonic()
    while at_work := [place for place, desk in enumerate(desks) if desk.page.url == urls[place]]:
        assert time.monotonic() - idle_since < PATIENCE, f"Nobody has anything to press after {worked}"
        sights = {}
        for place in at_work:
            assert len(worked[place]) < MOST_TOUCHES, (
                f"The coach goes round in circles: {worked[place][-12:]}"
            )
            with _advice_may_change():
                sights[place] = desks[place].page.evaluate(LOOK)
        sights = {place: seen for place, seen in sights.items() if seen}
        # Time is skipped only when nobody has anything else to do.
        place = min(sights, key=lambda place: sights[place]["control"] == "skip", default=None)
        if place is None:
            desks[0].page.wait_for_timeout(40)
            continue
        with _advice_may_change():
            _touch(desks[place], sights[place])
            worked[place].append(sights[place]["control"])
            _moved_on(desks[place], sights[place])
            idle_since = time.monotonic()
    return worked
