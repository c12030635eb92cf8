import pytest
from playwright.sync_api import sync_playwright

from tests.browser.desk import SCREEN, Desk
from tests.browser.run_factory import RunFactory
from tests.support.server import Server

PLAIN = "neale-ball/send-train"


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """One for all the tests here, each of which has its own runs. A test that stops it starts it again."""
    server = Server(tmp_path_factory.mktemp("server"))
    server.start()
    yield server
    server.stop()
    print(server.output)


@pytest.fixture(scope="session")
def run_factory(server):
    run_factory = RunFactory(server)
    yield run_factory
    run_factory.close()


@pytest.fixture(scope="module")
def browser(chromium):
    """No test here queries the tests' database or is async, so a file's tests can share Playwright's loop."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        yield browser
        browser.close()


@pytest.fixture
def visit(browser, server):
    """Opens a page in a browser of its own. A script error or a policy breach fails the test."""
    faults = []

    def visit(device=SCREEN, prepare=None, path="/"):
        page = browser.new_context(**device).new_page()
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        if prepare:
            prepare(page)
        page.goto(server.url + path)
        return page

    yield visit
    for context in browser.contexts:
        context.close()
    assert faults == []


@pytest.fixture
def take_seat(visit):
    def take_seat(path, seat, desk=Desk, device=SCREEN, prepare=None):
        page = visit(device, prepare, path)
        page.get_by_role("button", name=f"Take seat {seat}").click()
        return desk(page)

    return take_seat


@pytest.fixture
def sit(run_factory, take_seat):
    """One seat of a new run. With no drill named, it is the plain train."""

    def sit(drill=PLAIN, seat="X", device=SCREEN, desk=Desk, **options):
        plain = {"variant": "stopping"} if drill == PLAIN else {}
        return take_seat(run_factory.run(drill, **plain | options), seat, desk, device)

    return sit


@pytest.fixture
def seat_pair(run_factory, take_seat):
    """Both seats of the plain train."""

    def seat_pair(x_desk=Desk, y_desk=Desk, y_device=SCREEN, prepare=None, **options):
        path = run_factory.run(PLAIN, variant="stopping", **options)
        return take_seat(path, "X", x_desk, prepare=prepare), take_seat(path, "Y", y_desk, y_device)

    return seat_pair
