"""Settings read from the environment. A value that makes no sense stops the start and is named."""

import os
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from django.core.exceptions import ImproperlyConfigured


def switch(name: str, default: bool) -> bool:
    value = os.environ.get(name, "").strip().lower()
    if value in ("1", "on", "yes", "true"):
        return True
    if value in ("0", "off", "no", "false"):
        return False
    if value:
        raise ImproperlyConfigured(f'{name} must be "on" or "off", not "{value}".')
    return default


def hosts(name: str) -> list[str]:
    names = os.environ.get(name, "").replace(",", " ").split()
    if "*" in names:
        raise ImproperlyConfigured(f'{name} must list names: "*" would let any site reach this one.')
    return names


def time_zone(name: str, default: str) -> str:
    value = os.environ.get(name) or default
    try:
        ZoneInfo(value)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ImproperlyConfigured(f'{name} must be a time zone such as {default}, not "{value}".') from None
    return value
