"""From an instructor's unseen fault to red ink in the printed register."""

import io

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.follower import follow
from tests.browser.run_factory import RunFactory
from tests.browser.test_drills import FITS
from tests.browser.test_exam import PASSWORD, fill, press
from tests.support.server import Server

FAULT = "bwm-4.29-3"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """Its own, since a server makes its first instructor only once."""
    server = Server(tmp_path_factory.mktemp("failure"))
    server.start()
    yield server
    server.stop()


@pytest.fixture(scope="module")
def run_factory(server):
    run_factory = RunFactory(server)
    yield run_factory
    run_factory.close()


def by_ink(page):
    """A PDF page's text in red, and the rest, without spaces."""
    inks, colour = {True: "", False: ""}, [0, 0, 0]

    def dip(operator, operands, *_):
        if operator in (b"scn", b"rg", b"g"):
            colour[:] = (list(operands) * 3)[:3]

    def write(text, *_):
        inks[colour[0] > 2 * max(colour[1:])] += "".join(text.split())

    page.extract_text(visitor_operand_after=dip, visitor_text=write)
    return inks[True], inks[False]


def test_an_injected_fault_is_worked_on_a_ticket_and_printed_in_red(visit, server, run_factory, take_seat):
    instructor = visit(path=server.setup_link.removeprefix(server.url))
    fill(instructor, staff_number="TI1", name="Sample instructor", password1=PASSWORD, password2=PASSWORD)
    press(instructor, "Make the account")
    run = run_factory.make("neale-ball/failure", mode="learn", robots="Y", speed=5, fault="none")
    x = take_seat(run["path"], "X")
    desk, train = x.page.url, x.train[0]

    instructor.goto(f"{server.url}/pairs/{run['id']}/")
    instructor.locator("#id_fault").select_option(FAULT)
    press(instructor, "Inject it")
    expect(instructor.locator("#fault")).to_contain_text("this was injected")
    instructor.close()
    assert FAULT not in x.page.content()

    worked = follow(x, until=lambda seen: seen["control"] == "sign-off")

    order = ["speak identify", "sign ticket", "paper give", "speak resume"]
    assert [control for control in dict.fromkeys(worked) if control in order] == order
    assert x.page.evaluate(FITS)
    pdf = x.page.request.get(f"{desk}register.pdf").body()
    register, *papers = PdfReader(io.BytesIO(pdf)).pages
    red, rest = by_ink(register)
    assert "Blockworkingsuspended" in red
    assert "resumed" in red
    assert train in red
    assert "TrainSignalRegister" in rest
    assert "suspended" not in rest
    forms = "".join(by_ink(page)[1] for page in papers)
    assert "S&TFailureRegister" in forms
    assert f"locopilotoftrain{train}" in forms
