from django.urls import reverse
from playwright.sync_api import expect

from tests.blockworks.instruments.test_daido_drawing import MOUNT


def test_the_key_token_drawing_is_toured_shows_its_keys_and_sends_acts(browser, server):
    page = browser.new_page(base_url=server.url)
    page.goto(reverse("tour", args=["key-token"]))
    page.locator("[data-part=pointer].toured").click()
    expect(page.locator("article:visible h2")).to_have_text("Pointer")

    page.evaluate(MOUNT)
    page.evaluate("document.querySelectorAll('.shade, .rim').forEach((each) => each.remove())")
    page.evaluate("show({ balance: 9 })")
    expect(page.locator(".keys use:visible")).to_have_count(9)
    page.locator("[data-part=keyway]").click()
    page.evaluate("show({ handle: 'tgt', token: { read: true, number: '7', class: 'A' } })")
    expect(page.locator("[data-part=pointer] title")).to_have_text("Pointer: Train Going To")
    expect(page.locator("[data-part=token] title")).to_contain_text("Key token 7, type A")
    page.locator("[data-part=keyway]").click()
    for control in ("token withdraw", "token insert"):
        page.locator(f'[data-control="{control}"]').dispatch_event("keydown", {"key": "Enter"})
    assert page.evaluate("sent") == ["token withdraw", "token insert"] * 2

    page.evaluate("show({ token: { read: false } })")
    expect(page.locator("[data-part=token]")).to_be_visible()
    expect(page.locator("[data-part=token] .names")).to_be_hidden()
    page.close()
