"""Settings read from the environment. A value that makes no sense stops the start and is named."""

import os
import re
from ipaddress import ip_network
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


def number(name: str, default: int, least: int = 0) -> int:
    value = os.environ.get(name, "").strip() or str(default)
    if not re.fullmatch(r"[0-9]{1,5}", value) or int(value) < least:
        raise ImproperlyConfigured(f'{name} must be a whole number from {least} to 99999, not "{value}".')
    return int(value)


def one_of(name: str, choices: tuple[str, ...], default: str) -> str:
    value = os.environ.get(name, "").strip().lower() or default
    if value not in choices:
        raise ImproperlyConfigured(f'{name} must be one of {", ".join(choices)}, not "{value}".')
    return value


def networks(name: str) -> list[str]:
    values = os.environ.get(name, "").replace(",", " ").split()
    try:
        return [str(ip_network(value)) for value in values]
    except ValueError as error:
        raise ImproperlyConfigured(f"{name} must list IP addresses or networks: {error}.") from None


def secret(name: str) -> str:
    value = os.environ.get(name, "").strip()
    if value and (len(value) < 50 or len(set(value)) < 5):
        raise ImproperlyConfigured(f"{name} must be at least 50 random characters.")
    return value
