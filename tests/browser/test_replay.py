"""The replay page, worked as a trainee would."""

from playwright.sync_api import expect


def test_a_replay_steps_plays_and_jumps_to_a_finding(sit):
    x = sit()
    x.key("in")
    x.write(train="12345")
    x.confirm("train start", "start")
    expect(x.journal.locator("[data-kind=train]")).to_have_count(1)
    x.confirm("end")
    page = x.page
    page.locator("a[href*=replay]").first.click()
    desk = page.frame_locator("iframe[data-seat=X]")
    instrument, entry = desk.locator("svg.instrument"), desk.locator("[data-entry=train]")
    slider = page.get_by_role("slider")
    expect(slider).to_be_enabled()

    slider.press("End")
    expect(instrument).to_have_attribute("data-key", "in")
    expect(entry).to_have_text("12345")
    slider.press("Home")
    expect(instrument).to_have_attribute("data-key", "out")
    expect(entry).to_have_count(0)
    slider.press("ArrowRight")
    expect(instrument).to_have_attribute("data-key", "in")
    expect(entry).to_have_count(0)
    page.get_by_role("button", name="Play").click()
    expect(entry).to_have_text("12345")

    slider.press("Home")
    page.locator("[data-finding][data-severity=critical]").first.click()
    expect(desk.locator(".journal [data-kind=train]")).to_have_count(1)
