"""BWM 4.28(i) worked by two desks, each figure read from the page that shows it."""

import re

from playwright.sync_api import expect


def obtain_line_clear(x, y, row=1):
    """Steps 1 to 17. For any but the first row, the keys are in already."""
    train, description, direction = x.train
    if row == 1:
        x.key("in")
    x.ring(1, y)
    if row == 1:
        y.key("in")
    y.ring(1, x)
    y.say("station", x, station=y.station)
    x.say("station", y, station=x.station)
    x.say("ask", y, train=train)
    asked = x.minute_of("say")
    heard = y.say("grant", x, train=train, pn=y.next_private_number)
    pn = re.search(r"Private number (\d+)", heard).group(1)
    x.say("repeat", y, pn=pn)
    x.call(y)
    with x.prolonging(2, y):
        y.handle("tcf")
    with y.prolonging(2, x), y.noting("jerk", own=False):
        x.handle("tgt")
    given = x.minute_of("bell")
    number, letter = x.token
    x.call(y)
    x.say("token", y, token=number, **{"class": letter})
    y.say("repeat-token", x, token=number, **{"class": letter})
    for desk in x, y:
        desk.write(row, date=desk.date, train=train, description=description, direction=direction)
        desk.write(row, asked=asked, given=given, pn=pn, token=f"{number} {letter}")
    x.write(row, remarks=f"Balance {x.balance}")


def send_train(x, y, row=1):
    """Steps 18 to 22."""
    x.do("signal lss off")
    x.do("token give")
    x.skip_until("section")
    x.do("signal lss on")
    x.call(y)
    x.ring(3, y)
    y.ring(3, x)
    for desk in x, y:
        desk.write(row, entered=desk.minute_of("bell"))


def receive_train(x, y, row=1):
    """Steps 23 to 29."""
    y.do("signal home off")
    y.skip_until("arrived")
    y.do("check complete")
    y.do("signal home on")
    y.do("token take")
    expect(y.find(".platform")).to_have_attribute("data-token", "unread")
    y.do("token check")
    y.call(x)
    y.insert_token()
    with y.prolonging(4, x):
        x.handle("closed")
    with x.prolonging(4, y):
        y.handle("closed")
    y.write(row, remarks=f"Balance {y.balance}")
    for desk in y, x:
        desk.key("out")
        desk.write(row, out=desk.minute_of("bell"), initials="SM")


def cancel(x, y, train):
    x.say("cancel", y, train=train)
    y.say("consent", x)
    x.insert_token()
    with x.prolonging(5, y):
        y.handle("closed")
    with y.prolonging(5, x):
        x.handle("closed")


def sign_off(x, y):
    x.confirm("sign-off")
    expect(y.find("[data-partner]")).to_contain_text("has signed off")
    y.confirm("sign-off")


def expect_full_marks(desk):
    page = desk.page
    expect(page.locator("#verdict")).to_be_visible()
    findings = page.locator(".finding").all_inner_texts()
    assert findings == [], findings
    expect(page.locator("#verdict")).to_have_text("Passed")
    for mark in "score", "procedure", "register":
        expect(page.locator(f"#{mark}")).to_have_text("100")
