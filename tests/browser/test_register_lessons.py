"""The coach explains the register cell by cell, and asks for what the trainee knows."""

import re

from playwright.sync_api import expect

from tests.browser import working
from tests.browser.follower import follow

FITS = "document.documentElement.scrollHeight <= innerHeight && document.documentElement.scrollWidth <= innerWidth"
WHOLLY_SHOWN = "advice => advice.lastElementChild.getBoundingClientRect().bottom <= advice.getBoundingClientRect().bottom + 1"


def at(control):
    return lambda seen: seen["control"] == control


def test_each_cell_is_explained_as_the_pointer_comes_to_it(sit):
    x = sit(mode="learn", robots="Y", speed=4)
    why, hint = x.find(".coach [data-why]"), x.find("[data-control=hint]")
    follow(x, until=at("write asked"))
    expect(why).to_contain_text("Any fraction of a minute counts as a whole one")
    expect(x.find(".coach [data-rule]")).to_have_text("GR 14.07(3)")
    expect(hint).to_be_hidden()
    assert x.find(".advice").evaluate(WHOLLY_SHOWN) and x.page.evaluate(FITS)
    follow(x, until=at("write remarks"))
    expect(why).to_contain_text("how many tokens are now in your own instrument")
    assert x.find(".advice").evaluate(WHOLLY_SHOWN)

    x.control("ink red").check()
    expect(x.find(".coach [aria-current=true]")).to_have_text("PenBlue")


def all_known(near):
    """Earning this takes three trains, so the advice is altered on its way to the page."""
    far = near.connect_to_server()
    far.on_message(lambda text: near.send(re.sub(r'("stage": ?)"explain"', r'\1"ask"', text)))


def test_a_known_entry_is_asked_for_and_its_value_is_shown_on_a_hint(run_factory, take_seat):
    path = run_factory.run("neale-ball/send-train", mode="learn", robots="Y", speed=4, variant="stopping")
    x = take_seat(path, "X", prepare=lambda page: page.route_web_socket("**/ws/**", all_known))
    why, hint = x.find(".coach [data-why]"), x.find("[data-control=hint]")
    follow(x, until=at("write date"))
    date = x.find(".coach [data-figure=date] dd")
    expect(date).to_be_hidden()
    expect(why).to_contain_text("Work it out yourself")

    # Any spelling of one's own moves the pointer on.
    x.find("[data-point]").fill(x.date.replace("-", "/"))
    x.page.keyboard.press("Tab")
    expect(x.find("[data-point]")).to_have_attribute("data-control", "write train")
    x.page.keyboard.type("1")
    hint.click()
    expect(date).to_be_visible()
    expect(x.find("[data-asked]")).to_have_count(0)
    expect(x.find("[data-point]")).to_have_attribute("data-control", "write train")
    expect(why).to_contain_text("The train's number")

    # A program that reads the figures goes on through the values that are hidden.
    follow(x, until=at("write out"))
    expect(x.find(".coach [data-figure=out] dd")).to_be_hidden()

    # One's own initials move the pointer on at once.
    follow(x, until=at("write initials"))
    x.find("[data-point]").fill("RK")
    expect(x.find("[data-point]")).to_have_attribute("data-control", "write")
    follow(x)
    working.expect_full_marks(x)
