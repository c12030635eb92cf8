"""A throwaway SQLite database, in which an older backup is brought up to date."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from django.apps.registry import Apps
from django.db import connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.sqlite3.base import DatabaseWrapper
from django.db.migrations.executor import MigrationExecutor

ALIAS = "scratch"


@contextmanager
def database(path: Path) -> Iterator[BaseDatabaseWrapper]:
    options = {"init_command": "PRAGMA synchronous = OFF"}
    given = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": str(path), "OPTIONS": options}}
    connections[ALIAS] = scratch = DatabaseWrapper(connections.configure_settings(given)["default"], ALIAS)
    try:
        yield scratch
    finally:
        scratch.close()
        del connections[ALIAS]


def migrate(scratch: BaseDatabaseWrapper, schema: Collection[str]) -> Apps:
    """Apply these migrations, each named `app.name`. Returns the models as they then stand."""
    executor = MigrationExecutor(scratch)
    graph = executor.loader.graph
    wanted = {key for key in graph.nodes if ".".join(key) in schema}
    # Only each app's last: naming an earlier one too would undo those after it.
    last = sorted(
        key
        for key in wanted
        if not any(child.key in wanted and child.key[0] == key[0] for child in graph.node_map[key].children)
    )
    return executor.migrate(last).apps
