from django.urls import reverse
from playwright.sync_api import expect

# Mounts the tour's drawing afresh, so that it can be worked and posed.
MOUNT = """async () => {
  const drawn = document.querySelector(".exhibit svg"), svg = drawn.cloneNode(true);
  drawn.replaceWith(svg);
  for (const overlay of svg.querySelectorAll(".shade, .rim")) overlay.remove();
  const { mount } = await import(document.querySelector(".tour").dataset.module);
  const { end } = JSON.parse(document.querySelector("#lesson").textContent);
  window.sent = [];
  const instrument = mount(svg, (verb, what) => sent.push(`${verb} ${what}`));
  window.pose = (view) => instrument.show({ ...end, ...view });
  pose({});
}"""


def test_lamps_follow_the_view_and_a_key_comes_out_only_after_its_button(browser, server):
    page = browser.new_page(base_url=server.url)
    page.goto(reverse("tour", args=["push-button"]))
    expect(page.locator(".exhibit .rim")).to_be_attached()
    page.evaluate(MOUNT)

    def burning(**view):
        page.evaluate("view => pose(view)", view)
        return [name for name in page.locator(".lamp title").all_text_contents() if name.endswith(": lit")]

    def press(*parts):
        for part in parts:
            page.locator(f"[data-part={part}]").click()
        return page.evaluate("sent.splice(0)")

    assert burning() == []
    assert burning(train_on_line=True, free=True) == ["Train On Line: lit", "Free: lit"]
    assert burning(lit=True, handle="tgt", lss={"aspect": "off"}) == [
        "Train Going To: lit",
        "Last stop signal repeater, OFF: lit",
    ]

    assert press("shunt-key") == []
    expect(page.locator(".advice")).to_have_text("Press SHK first")
    assert press("sck-button", "shunt-key", "shk-button", "slip-key") == []
    assert press("shk-button", "shunt-key", "shunt-key") == ["lock-key shunt out"]
    assert press("sck-button", "catch-key") == ["lock-key catch out"]

    burning(locks={"shunt": "hand"}, counters={"cancel": 407}, always_lit=True, damage=["seal"])
    assert press("shunt-key") == ["lock-key shunt in"]
    assert "".join(page.locator(".drum text").all_text_contents()) == "00407"
    expect(page.locator("[data-part=lamp-button]")).to_be_hidden()
    expect(page.locator("[data-part=seal] title")).to_have_text("Seal: cut")
