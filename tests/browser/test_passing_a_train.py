import io
import os

from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser import working
from tests.browser.desk import PHONE, Desk, KeyboardDesk, TouchDesk


def test_two_station_masters_go_from_the_first_page_to_the_pdf_with_full_marks(visit):
    page = visit()
    page.get_by_label("Seed").fill("7")
    page.get_by_role("button", name="Start with a partner").click()
    x = Desk(page)
    page = visit()
    page.get_by_label("Have a code").fill(x.find("[data-code]").inner_text())
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Take seat Y").click()
    y = Desk(page)
    train, station = x.train[0], {x: x.station, y: y.station}

    working.obtain_line_clear(x, y)
    if picture := os.environ.get("BLOCKWORKS_PICTURE"):
        x.page.screenshot(path=picture)
    pn = x.entry("pn").inner_text()
    expect(y.find(".sheet [data-used=true]").last).to_contain_text(f"{pn} used {train}")
    working.send_train(x, y)
    working.receive_train(x, y)
    working.sign_off(x, y)

    for desk in x, y:
        working.expect_full_marks(desk)
        link = desk.page.get_by_role("link", name="Register as PDF")
        with desk.page.expect_download() as download:
            link.click()
        printed = PdfReader(io.BytesIO(download.value.path().read_bytes())).pages[0].extract_text()
        for written in station[desk], train, pn, "Balance":
            assert written in printed


def test_a_finger_on_a_phone_sends_a_train_to_a_keyboard_with_full_marks(seat_pair):
    receiver, sender = seat_pair(KeyboardDesk, TouchDesk, PHONE, reverse="yes", seed=12)

    working.obtain_line_clear(sender, receiver)
    working.send_train(sender, receiver)
    working.receive_train(sender, receiver)
    working.sign_off(sender, receiver)

    working.expect_full_marks(sender)
    working.expect_full_marks(receiver)


def test_one_person_with_one_mouse_works_both_ends_by_latching_the_plunger(visit):
    page = visit()
    page.get_by_role("button", name="Work both ends").click()
    x, y = (Desk(page, page.frame_locator("iframe").nth(n)) for n in (0, 1))
    x.key("in")
    expect(y.control("sound")).to_have_text("Sound on")
    y.key("in")

    with y.noting("bell", own=False):
        x.tap(2, hold=True)
    x.let_go()
    expect(x.find(".tape")).to_contain_text("Latched")
    y.handle("tcf")
    x.tap(1)
    y.shows(incoming="false")

    y.confirm("end")
    # The window goes to the debrief of X, whose run the other seat cut short.
    expect(page.locator("#verdict")).to_have_text("Void")
