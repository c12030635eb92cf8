"""Step tables and conduct as plain data, as the first release gave them. `tables` and `conduct` give them typed."""

from blockworks.datafiles import as_json

from . import tables
from .conduct import of_family
from .tables import names

__all__ = ["conduct", "names", "table"]


def table(name: str) -> dict[str, object]:
    return as_json(tables.table(name))


def conduct(family: str) -> dict[str, object]:
    return as_json(of_family(family))
