"""`--quick` leaves out whatever starts a browser or a server, and the tests that are marked slow."""

import pytest

SLOW_FIXTURES = {"browser", "start_server", "new_database", "own_redis", "migrated"}


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="run only the quick tests")


def is_slow(item):
    return bool(item.get_closest_marker("slow") or SLOW_FIXTURES & set(getattr(item, "fixturenames", ())))


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    if config.getoption("quick"):
        config.hook.pytest_deselected(items=[item for item in items if is_slow(item)])
        items[:] = [item for item in items if not is_slow(item)]
