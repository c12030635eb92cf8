"""`--quick` leaves out the tests that are marked slow, that start a browser or a server, or that fill a class."""

import pytest

SLOW_FIXTURES = {"browser", "start_server", "new_database", "own_redis", "migrated"}
REAL_SERVICES = "tests/crash/"
# In these folders, a test that uses the database builds whole classes.
SLOW_FOLDERS = ("tests/access/", "tests/assessments/instructor/", "tests/released/", "tests/trainees/")


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="run only the quick tests")


def is_slow(item):
    if item.nodeid.startswith(REAL_SERVICES):
        return True
    if item.get_closest_marker("database") and item.nodeid.startswith(SLOW_FOLDERS):
        return True
    return bool(item.get_closest_marker("slow") or SLOW_FIXTURES & set(getattr(item, "fixturenames", ())))


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    if config.getoption("quick"):
        config.hook.pytest_deselected(items=[item for item in items if is_slow(item)])
        items[:] = [item for item in items if not is_slow(item)]
