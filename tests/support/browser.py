"""Playwright on the system's Chromium."""

import os
import shutil

import pytest
from django.db import connections

NAMES = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
]


@pytest.fixture(scope="session")
def chromium():
    chosen = os.environ.get("BLOCKWORKS_CHROMIUM")
    for name in [chosen] if chosen else NAMES:
        if found := shutil.which(name):
            return found
    pytest.skip("Chromium was not found: install it, or give its path in BLOCKWORKS_CHROMIUM")


@pytest.fixture
def browser(chromium, monkeypatch):
    """One for each test: Playwright keeps a loop running in this thread, which would break async tests."""
    from playwright.sync_api import sync_playwright

    # Django would take that loop for async code and refuse queries.
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
    database = connections["default"]
    with sync_playwright() as playwright:
        # It would also open a second connection, outside the test's transaction.
        connections["default"] = database
        browser = playwright.chromium.launch(executable_path=chromium)
        yield browser
        browser.close()


def pytest_itemcollected(item):
    if "browser" in getattr(item, "fixturenames", ()):
        item.add_marker("browser")
