"""Reading the product's YAML files into typed objects."""

import re
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import msgspec
import yaml

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
ROOT = Path(__file__).resolve().parents[1]

T = TypeVar("T")


class Format(msgspec.Struct, frozen=True, kw_only=True, forbid_unknown_fields=True, omit_defaults=True):
    """The base of every type that is read from a file."""


class BadFile(ValueError):
    def __init__(self, path: Path, reason: str) -> None:
        self.path, self.reason = path, reason
        super().__init__(f"{path.relative_to(ROOT) if path.is_relative_to(ROOT) else path}: {reason}")


@cache
def read(path: Path) -> Any:
    """A file as plain data. The result is shared, so leave it unchanged."""
    try:
        return yaml.load(path.read_text(encoding="utf-8"), LOADER)
    except yaml.YAMLError as error:
        raise BadFile(path, re.sub(r"\s+", " ", str(error))) from error


def load(path: Path, kind: type[T]) -> T:
    try:
        return msgspec.convert(read(path), kind)
    except msgspec.ValidationError as error:
        raise BadFile(path, str(error)) from error
