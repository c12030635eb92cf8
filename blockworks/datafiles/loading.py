"""Reading a YAML file, or stored JSON, into a format."""

import re
from collections.abc import Hashable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast, get_origin

import msgspec
import yaml

from . import mismatches

_FASTEST: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
ROOT = Path(__file__).resolve().parents[2]

T = TypeVar("T")


class Loader(_FASTEST):  # type: ignore[misc]
    """PyYAML tries a list of patterns on each word to learn its type. The files use the same words over and over."""

    resolve = staticmethod(cache(yaml.resolver.Resolver().resolve))


class BadFile(ValueError):
    """Each reason begins with the place in the file that it is about, if it has one."""

    def __init__(self, path: Path, *reasons: str) -> None:
        self.path, self.reasons = path, reasons
        self.name = str(path.relative_to(ROOT) if path.is_relative_to(ROOT) else path)
        super().__init__("\n".join(f"{self.name}: {reason}" for reason in reasons))


@cache
def read(path: Path) -> Any:
    """A file as plain data. The result is shared, so leave it unchanged."""
    try:
        return yaml.load(path.read_text(encoding="utf-8"), Loader)
    except yaml.YAMLError as error:
        raise BadFile(path, re.sub(r"\s+", " ", str(error))) from error
    except UnicodeDecodeError as error:
        raise BadFile(path, "it is not UTF-8") from error
    except ValueError as error:
        raise BadFile(path, f"it has a date or time that cannot be: {error}") from error


@cache
def _loaded(path: Path, kind: Any) -> Any:
    if (data := read(path)) is None:
        raise BadFile(path, "it is empty")
    try:
        return mismatches.convert(data, kind)
    except msgspec.ValidationError as error:
        raise BadFile(path, *mismatches.explained(data, kind)) from error


def load(path: Path, kind: type[T]) -> T:
    """Raises `BadFile` with all that is wrong with its keys and values. The result is shared."""
    found: T = _loaded(path, cast(Hashable, kind))
    return found


def from_json(data: object, kind: type[T]) -> T:
    """What was stored, or what a caller has passed as plain data. One that is of that kind already is returned.

    Unknown keys are passed over here. A run must open even if it was made from files that no release had checked.
    """
    if get_origin(kind) is None and isinstance(data, kind):
        return data
    try:
        return msgspec.convert(data, kind)
    except msgspec.ValidationError:
        return msgspec.convert(mismatches.without_unknown_keys(data, kind), kind)
