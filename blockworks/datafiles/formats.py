"""The base classes of the formats, and what can be done with any of them.

A field is left out of the JSON while it has its default. Where it matters whether a key was written at all, the
default is None.
"""

import json
from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any, TypeVar, get_type_hints

import msgspec

# A whole number stays whole, so that it is stored and shown as it was written.
Number = int | float
# A format as plain data, which is how the database and the released functions have it. `from_json` reads it.
Plain = Mapping[str, object]

F = TypeVar("F", bound="Format")


class Format(msgspec.Struct, frozen=True, kw_only=True, forbid_unknown_fields=True, omit_defaults=True):
    """The base of every type that is read from a file or from stored JSON."""


class Indexable(Format, frozen=True, kw_only=True):
    """A format that the first release showed as a dict. Programs written for that may still read it as one.

    mypy is not told, so the project's own code cannot.
    """

    if not TYPE_CHECKING:

        def __getitem__(self, key):
            # Django's templates try this before the attribute, and mostly for a title or an id.
            value = getattr(self, key, None) if key in self.__struct_fields__ else None
            return value if value and isinstance(value, str) else as_json(self)[key]

        def __iter__(self):
            return iter(as_json(self))

        def __eq__(self, other):
            return as_json(self) == other if isinstance(other, dict) else Format.__eq__(self, other)

        def __ne__(self, other):
            return not self == other

        def __or__(self, other):
            return as_json(self) | other

        def get(self, key, default=None):
            return as_json(self).get(key, default)

        def keys(self):
            return as_json(self).keys()

        def values(self):
            return as_json(self).values()

        def items(self):
            return as_json(self).items()


class OneOf:
    """Subclass it to declare a value that has one of several formats, which then inherit from that subclass."""

    __slots__ = ()

    @classmethod
    def kinds(cls) -> list[Any]:
        return cls.__subclasses__()

    @classmethod
    def kind_of(cls, data: object) -> Any:
        """The format that has most of its keys, so that a misspelt key is reported as just that."""
        keys = set(data) if isinstance(data, dict) else set()
        return max(cls.kinds(), key=lambda kind: len(keys.intersection(kind.__struct_encode_fields__)))


def plain(value: object) -> Any:
    """As it would come back from the database, and sharing nothing with the value."""
    try:
        return msgspec.json.decode(msgspec.json.encode(value))
    except UnicodeEncodeError:
        # Half of a surrogate pair, which JSON can escape and UTF-8 cannot hold.
        return json.loads(json.dumps(msgspec.to_builtins(value)))


def as_json(value: Format) -> dict[str, object]:
    found: dict[str, object] = plain(value)
    return found


def given(value: Format) -> dict[str, Any]:
    """Its fields that are not None, by their names in Python."""
    return {name: each for name, each in msgspec.structs.asdict(value).items() if each is not None}


def combined(kind: type[F], *layers: Format | None, **last: object) -> F:
    """Each field as the last layer to give it has it. Fields that `kind` lacks are left behind."""
    fields: dict[str, Any] = {}
    for layer in layers:
        fields |= given(layer) if layer else {}
    return kind(**{name: fields[name] for name in kind.__struct_fields__ if name in fields} | last)


def partial(name: str, kind: type, without: Collection[str] = ()) -> type[Format]:
    """A format that may give any of the fields of another, or of a dataclass, and need give none."""
    fields = []
    for field, hint in get_type_hints(kind).items():
        if field not in without and not field.startswith("_"):
            is_format = isinstance(hint, type) and issubclass(hint, Format)
            some: Any = partial(f"{name}{hint.__name__}", hint) if is_format else hint
            fields.append((field, some | None, None))
    made: Any = msgspec.defstruct(name, fields, bases=(Format,), kw_only=True, module=__name__)
    return made  # type: ignore[no-any-return]
