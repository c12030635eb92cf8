"""The settings that DATABASE_URL and REDIS_URL stand for. No message here repeats an address: it may hold a password."""

import os
import re
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from blockworks.site import environment


def _address(name: str, schemes: tuple[str, ...], example: str) -> str:
    url = os.environ.get(name, "").strip()
    try:
        parts = urlsplit(url)
        parts.port  # noqa: B018 (reading it checks it)
        # An unescaped / ? # or @ would push part of the password into the host or the path.
        sound = url.partition("://")[0] in schemes and url.count("@") == parts.netloc.count("@") <= 1
    except ValueError:
        sound = False
    if url and not sound:
        raise ImproperlyConfigured(
            f"{name} must look like {example}, with any sign in the password %-escaped."
        )
    return url


def database(folder: Path) -> dict[str, Any]:
    url = _address("DATABASE_URL", ("postgresql", "postgres"), "postgresql://USER:PASSWORD@HOST:5432/NAME")
    if url:
        return _postgresql(url)
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": folder / "blockworks.sqlite3",
        "OPTIONS": {
            # A writer takes its lock at BEGIN, where it can wait, and readers never block it.
            "transaction_mode": "IMMEDIATE",
            "timeout": 20,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL",
        },
    }


def _postgresql(url: str) -> dict[str, Any]:
    import psycopg

    try:
        given = psycopg.conninfo.conninfo_to_dict(url)
    except (psycopg.Error, UnicodeError):
        raise ImproperlyConfigured(
            "DATABASE_URL has an option or a %-escape that PostgreSQL does not know."
        ) from None
    if not given.get("dbname"):
        raise ImproperlyConfigured("DATABASE_URL must end with the name of a database.")
    named = {key.upper(): given.pop(key, "") for key in ("user", "password", "host", "port")}
    pool = {
        "min_size": 2,
        "max_size": environment.number("BLOCKWORKS_DATABASE_POOL", default=16, least=6),
        "timeout": 10,
        # Its retries slow down without limit. Giving up soon lets the next request try afresh.
        "reconnect_timeout": 3,
    }
    return {
        "ENGINE": "django.db.backends.postgresql",
        "NAME": given.pop("dbname"),
        **named,
        "CONN_HEALTH_CHECKS": True,
        "OPTIONS": {"connect_timeout": 5, "application_name": "blockworks", **given, "pool": pool},
    }


def redis_url() -> str:
    url = _address("REDIS_URL", ("redis", "rediss"), "redis://:PASSWORD@HOST:6379/0")
    if url and not (urlsplit(url).hostname and re.fullmatch(r"/?[0-9]*", urlsplit(url).path)):
        raise ImproperlyConfigured(
            "REDIS_URL must name a host, and may end with a database number such as /0."
        )
    return url


def channel_layer(url: str, prefix: str) -> dict[str, Any]:
    if not url:
        return {"BACKEND": "channels.layers.InMemoryChannelLayer", "CONFIG": {"capacity": 500}}
    host = {"address": url, "socket_connect_timeout": 2, "socket_keepalive": True}
    return {
        "BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer",
        "CONFIG": {"hosts": [host], "prefix": prefix},
    }


def cache(url: str, prefix: str) -> dict[str, Any]:
    if not url:
        return {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"}
    return {
        "BACKEND": "django.core.cache.backends.redis.RedisCache",
        "LOCATION": [url],
        "KEY_PREFIX": prefix,
        "OPTIONS": {"socket_connect_timeout": 2, "socket_timeout": 2},
    }
