from hypothesis import settings

pytest_plugins = [
    "tests.support.browser",
    "tests.support.quick",
    "tests.support.server",
    "tests.support.skips",
    "tests.support.stores",
]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
