import pytest

from tests.browser.desk import SCREEN, Desk


@pytest.fixture
def visit(browser, server):
    """Opens the first page in a browser of its own. A script error or a policy breach fails the test."""
    faults = []

    def visit(device=SCREEN, prepare=None):
        page = browser.new_context(**device).new_page()
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        if prepare:
            prepare(page)
        page.goto(server.url)
        return page

    yield visit
    assert faults == []


@pytest.fixture
def seat_pair(visit):
    """X starts a drill from the first page, and Y joins it with the code on X's desk."""

    def seat_pair(x_desk=Desk, y_desk=Desk, y_device=SCREEN, sender="X", seed="7", prepare=None):
        page = visit(prepare=prepare)
        page.get_by_label(f"{sender} sends").check()
        page.get_by_label("Seed").fill(seed)
        page.get_by_role("button", name="Start with a partner").click()
        x = x_desk(page)
        page = visit(y_device)
        page.get_by_label("Have a code").fill(x.find("[data-code]").inner_text())
        page.keyboard.press("Enter")
        page.get_by_role("button", name="Take seat Y").click()
        return x, y_desk(page)

    return seat_pair
