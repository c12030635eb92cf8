import pytest
from django.template.loader import render_to_string
from django.urls import reverse
from playwright.sync_api import expect

from assessments.practice.lessons import tour

# Mounts the drawing afresh, so that it can be shown any view and its acts can be listed.
MOUNT = """async () => {
  const drawn = document.querySelector(".exhibit svg"), svg = drawn.cloneNode(true);
  drawn.replaceWith(svg);
  const { mount } = await import(document.querySelector(".tour").dataset.module);
  const { end } = JSON.parse(document.querySelector("#lesson").textContent);
  window.sent = [];
  const { show } = mount(svg, (verb, what) => sent.push(`${verb} ${what}`));
  window.show = (view) => show({ ...end, ...view });
}"""


def test_daidos_drawing_is_toured_names_its_state_and_sends_acts(browser, server):
    page = browser.new_page(base_url=server.url)
    page.goto(reverse("tour", args=["daido"]))
    page.locator("[data-part=snr].toured").click()
    expect(page.locator("article:visible h2")).to_have_text("SNR indicator")

    page.evaluate(MOUNT)
    page.evaluate("show({ handle: 'tcf', buzzer: 'on-line', damage: ['seal'] })")
    expect(page.locator("[data-part=buzzer-1] title")).to_have_text("Buzzer 1: sounding intermittently")
    expect(page.locator("[data-damaged=seal]")).to_be_visible()
    expect(page.locator("[data-whole=seal]")).to_be_hidden()
    page.evaluate("show({ handle: 'tgt', buzzer: 'on-line', switches: { s1: 'on' }, counters: { s1: 42 } })")
    expect(page.locator("[data-part=buzzer-1] title")).to_have_text("Buzzer 1: sounding continuously")
    expect(page.locator("[data-counter=s1] text")).to_have_text("00042")
    for control in ("switch s1", "switch s2", "lock-key shunt", "handle closed"):
        page.locator(f'[data-control="{control}"]').click()
    assert page.evaluate("sent") == ["switch s1 off", "switch s2 on", "lock-key shunt out", "handle closed"]
    page.close()


@pytest.mark.parametrize("instrument", ["daido", "neale-ball", "neale-tablet"])
@pytest.mark.parametrize("part", ["glass", "window", "battery", "seal"])
def test_only_the_damaged_part_is_drawn_damaged(instrument, part):
    shown = tour.exhibit(instrument)
    shown["end"]["damage"] = [part]
    drawing = render_to_string(f"desk/instruments/{instrument}.html", shown)
    assert f'data-damaged="{part}" display="inline"' in drawing
    assert f'data-whole="{part}" display="inline"' not in drawing
    for other in {"glass", "window", "battery", "seal"} - {part}:
        assert f'data-damaged="{other}" display="none"' in drawing
