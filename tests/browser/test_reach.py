"""Each desk passes axe while in use, and all its controls are within reach of Tab and of a finger."""

import pytest
from playwright.sync_api import expect

from tests.browser.desk import PHONE, TouchDesk
from tests.support.axe import violations

# Between them: five instruments, second buttons, switches, keys, forms, duties and a seat with two instruments.
DESKS = [
    ("neale-ball/crossing", "WY"),
    ("neale-tablet/send-train", "Y"),
    ("daido/shunt", "Y"),
    ("push-button/shunt", "Y"),
    ("key-token/send-train", "B"),
]
# axe reads an imported stylesheet by putting it inline, which the policy forbids.
LENIENT = PHONE | {"bypass_csp": True}
OUT_OF_REACH = """() => {
    const scope = document.querySelector("dialog[open]") ?? document;
    const controls = [...scope.querySelectorAll("[data-control]:not([inert] *, :disabled, h2)")];
    function isTouchable(control) {
        control.scrollIntoView({ block: "center", inline: "center", behavior: "instant" });
        const { x, y, width, height } = control.getBoundingClientRect();
        const hits = [0.5, 0.25, 0.75].map((part) => document.elementFromPoint(x + width * part, y + height * part));
        return hits.some((hit) => control.contains(hit) || control.labels?.[0]?.contains(hit));
    }
    return controls
        .filter((each) => each.checkVisibility({ visibilityProperty: true }) && each.getBoundingClientRect().width)
        .filter((each) => each.tabIndex < 0 || !isTouchable(each))
        .map((each) => each.dataset.control);
}"""


def faults(page):
    unreached = page.evaluate(OUT_OF_REACH)
    page.evaluate("scrollTo(0, 0)")
    return unreached + violations(page)


@pytest.mark.parametrize(("drill", "robots"), DESKS)
def test_a_desk_is_accessible_on_a_phone_and_on_a_screen(sit, drill, robots):
    x = sit(drill, "A" if robots == "B" else "X", LENIENT, TouchDesk, mode="learn", robots=robots)
    expect(x.find(".coach [data-text]")).not_to_be_empty()
    found = faults(x.page)
    x.page.set_viewport_size({"width": 1366, "height": 768})
    found += faults(x.page)
    if x.control("forms").count():
        x.page.set_viewport_size(PHONE["viewport"])
        x.press("forms")
        found += faults(x.page)
    assert not found, "\n".join(found)


def test_a_control_that_tab_skips_or_that_is_covered_is_noticed(sit):
    x = sit(device=PHONE)
    x.control("key").evaluate("key => key.removeAttribute('tabindex')")
    x.control("signal home off").evaluate("lever => lever.style.pointerEvents = 'none'")
    assert x.page.evaluate(OUT_OF_REACH) == ["key", "signal home off"]
