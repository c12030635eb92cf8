"""Step tables, one file each, in a folder for each family of instruments. docs/procedures.md has the format."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

FOLDER = Path(__file__).parent
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def read(path: Path) -> Any:
    """A data file of the product's own. The result is shared, so leave it unchanged."""
    return yaml.load(path.read_text(encoding="utf-8"), LOADER)


def table(name: str) -> dict[str, Any]:
    return {"id": name, **read(FOLDER / f"{name}.yaml")}


def conduct(family: str) -> dict[str, Any]:
    """The rules of a family that hold outside any one table, over those of its rule book."""
    own = read(FOLDER / family / "conduct.yaml")
    book = read(FOLDER / f"{own['book']}.yaml")
    merged = {key: book[key] | own[key] for key in own if isinstance(book.get(key), dict)}
    return {**book, **own, **merged}
