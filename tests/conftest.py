import gc

from hypothesis import settings

pytest_plugins = [
    "tests.support.browser",
    "tests.support.quick",
    "tests.support.server",
    "tests.support.skips",
    "tests.support.stores",
]

# Robots and the scorer make many short-lived objects, and collecting at the usual rate takes a fifth of their time.
gc.set_threshold(100_000, 20, 100)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
