from playwright.sync_api import expect


def test_the_pages_work_on_a_phone_under_the_content_policy(browser, server):
    complaints = []

    def phone():
        page = browser.new_context(viewport={"width": 390, "height": 844}).new_page()
        page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.goto(server.url)
        return page

    def fits(page):
        return page.evaluate("() => document.documentElement.scrollWidth <= innerWidth")

    owner, partner = phone(), phone()
    assert fits(owner)
    owner.get_by_role("button", name="Start with a partner").click()
    owner.wait_for_url("**/X/")
    owner.goto(owner.url.removesuffix("X/"))

    partner.get_by_label("Have a code").fill(owner.locator(".code").inner_text().lower())
    partner.keyboard.press("Enter")
    partner.get_by_label("Your name").fill("W" * 80)
    partner.get_by_role("button", name="Take seat Y").click()
    # The run's page notices by itself.
    expect(owner.get_by_text("W" * 80)).to_be_visible(timeout=20_000)
    assert fits(owner)

    owner.goto(server.url)
    owner.get_by_role("button", name="Work both ends").click()
    x, y = owner.locator("iframe").nth(0), owner.locator("iframe").nth(1)
    expect(x).to_be_visible()
    expect(y).to_be_hidden()
    # The button does nothing until its script has run.
    owner.wait_for_load_state()
    owner.get_by_role("button", name="Y ·").click()
    expect(y).to_be_visible()
    assert y.evaluate("frame => frame === document.activeElement")
    assert complaints == []
