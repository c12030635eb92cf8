from django.urls import reverse
from playwright.sync_api import expect

from assessments.content.drills import catalogue

CODES = catalogue.book("india")["codes"]
# Mounts the drawing afresh with a tablet in hand and a lock's key in use, presses, and lists the acts sent.
WORK = """async (controls) => {
  const drawn = document.querySelector(".exhibit svg"), svg = drawn.cloneNode(true), sent = [];
  drawn.replaceWith(svg);
  const { mount } = await import(document.querySelector(".tour").dataset.module);
  const { end } = JSON.parse(document.querySelector("#lesson").textContent);
  mount(svg, (verb, what) => sent.push(`${verb} ${what}`))
    .show({ ...end, balance: 41, token: { read: false }, locks: { tgt: "kept", tcf: "in" } });
  for (const name of controls) svg.querySelector(`[data-control="${name}"]`).dispatchEvent(new Event("click"));
  return sent;
}"""


def test_a_guest_tours_the_tablet_instrument_and_trains_on_the_bell(browser, server):
    page = browser.new_page(base_url=server.url)
    faults = []
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.goto(reverse("tour", args=["neale-tablet"]))
    page.locator("[data-part=galvanometer].toured").click()
    expect(page.locator("article:visible h2")).to_have_text("Galvanometer")
    for _ in range(page.locator("[data-show]").count()):
        page.keyboard.press("ArrowRight")
    expect(page.get_by_text("You have seen every part.")).to_be_visible()

    sent = page.evaluate(WORK, ["token insert", "token insert", "lock-key tgt", "lock-key tcf"])
    assert sent == ["token insert", "lock-key tgt in", "lock-key tcf out"]
    expect(page.locator(".stock .here")).to_have_count(41)
    expect(page.locator("[data-part=lock-tgt] .lock-key")).to_be_hidden()
    expect(page.locator("[data-part=lock-tgt] .tally")).to_have_text("Kept safe")

    page.goto(reverse("bell-trainer", args=["india"]))
    page.get_by_role("button", name="Start a round").click()
    expect(page.locator("[data-name]")).to_be_visible()
    page.keyboard.press("Space", delay=1200)
    expect(page.locator("[data-said]")).to_contain_text("prolonged beat")
    page.get_by_role("button", name="Recognise").click()
    expect(page.locator(".options")).to_be_visible()
    code = page.locator("[data-spelt]").text_content().split()[-1]
    page.locator(".options").get_by_role("button", name=CODES[code], exact=True).click()
    expect(page.locator(".mark")).to_contain_text("Right")
    assert faults == []
