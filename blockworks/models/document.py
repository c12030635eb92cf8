"""JSON that comes back exactly as it was stored.

The order of keys matters here (a register's columns, a row's cells), and PostgreSQL's jsonb sorts them.
So the column is text on both databases, and is read as jsonb only where a query looks inside it.
"""

import json
from typing import Any

from django.db import models
from django.db.models.fields.json import KeyTransform


class Inside(models.Func):
    """A document, ready for a key transform."""

    template = "%(expressions)s"
    output_field = models.JSONField()

    def as_postgresql(self, compiler: Any, connection: Any, **extra: Any) -> Any:
        # jsonb cannot hold a NUL, and one in any row would fail the whole query.
        template = r"replace(%(expressions)s, E'\\u0000', E'\\ufffd')::jsonb"
        return self.as_sql(compiler, connection, template=template, **extra)


class DocumentField(models.JSONField):
    def db_type(self, connection: Any) -> str:
        return "text"

    def get_db_prep_value(self, value: Any, connection: Any, prepared: bool = False) -> str:
        return json.dumps(value if prepared else self.get_prep_value(value))

    def get_transform(self, name: str) -> Any:
        return lambda document: KeyTransform(name, Inside(document))

    def get_lookup(self, name: str) -> Any:
        lookup: Any = super().get_lookup(name)
        if name in ("has_key", "has_keys", "has_any_keys"):
            return lambda document, keys: lookup(Inside(document), keys)
        return lookup
