"""Databases and Redis keys of a test's own, on this machine's PostgreSQL and Redis."""

import os
import secrets
from urllib.parse import urlsplit

import psycopg
import pytest
import redis

POSTGRESQL = os.environ.get("TEST_DATABASE_URL") or "postgresql:///postgres"
REDIS = os.environ.get("TEST_REDIS_URL") or "redis://127.0.0.1:6379/0"


@pytest.fixture
def new_database():
    """Makes an empty database, and gives its DATABASE_URL."""
    try:
        admin = psycopg.connect(POSTGRESQL, autocommit=True, connect_timeout=30)
    except psycopg.OperationalError:
        pytest.skip("PostgreSQL was not found: start it, or give its address in TEST_DATABASE_URL")
    names, parts = [], urlsplit(POSTGRESQL)

    def make():
        names.append(name := f"test_blockworks_{secrets.token_hex(4)}")
        admin.execute(f"CREATE DATABASE {name}")
        return f"postgresql://{parts.netloc}/{name}?{parts.query}".rstrip("?")

    with admin:
        yield make
        for name in names:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def own_redis():
    """The environment for a server that shares Redis with no other test."""
    prefix = f"test-blockworks-{secrets.token_hex(4)}"
    with redis.Redis.from_url(REDIS) as client:
        try:
            client.ping()
        except redis.ConnectionError:
            pytest.skip("Redis was not found: start it, or give its address in TEST_REDIS_URL")
        yield {"REDIS_URL": REDIS, "BLOCKWORKS_REDIS_PREFIX": prefix}
        for key in client.scan_iter(f"{prefix}*"):
            client.delete(key)


def pytest_itemcollected(item):
    fixtures = {"db", "transactional_db", "live_server"} & set(getattr(item, "fixturenames", ()))
    if fixtures or item.get_closest_marker("django_db"):
        item.add_marker("database")
