"""Where data does not fit its format. msgspec stops at the first fault and counts its way to it; this names them all."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import is_dataclass
from functools import cache
from types import UnionType
from typing import Annotated, Any, Union, get_args, get_origin, get_type_hints

import msgspec

from .formats import OneOf

# The keys that identify an item of a list, and those that only help to find it.
IDS = ("step", "id", "part")
HINTS = ("take", "column", "note", "name", "table", "rule", "title", "description", "key", "subject")
SINGULARS = {"authorities": "authority", "shared_drills": "shared drill", "": "item"}


def _decode(kind: Any, data: object) -> Any:
    return data if kind is object else convert(data, kind.kind_of(data))


def convert(data: object, kind: Any) -> Any:
    return msgspec.convert(data, kind, dec_hook=_decode)


def did_you_mean(word: str, known: Collection[str]) -> str:
    # Imported here, since only a mistake needs it.
    from difflib import get_close_matches

    return "".join(f" (did you mean “{each}”?)" for each in get_close_matches(word, known, 1, 0.7))


def _singular(key: str) -> str:
    return SINGULARS.get(key) or key.removesuffix("s")


def list_item(key: str, number: int, item: object) -> str:
    """How a message names an item of the list under `key`: by its id if it has one. `number` counts from 1."""
    known = item if isinstance(item, dict) else {}
    if id := next((known[name] for name in IDS if name in known), None):
        return f"{_singular(key)} {id}"
    hint = next((f" ({name}: {known[name]})" for name in HINTS if name in known), "")
    return f"item {number}{f' of {key}' if key else ''}{hint}"


def _fits(data: object, kind: Any) -> str:
    """Nothing if it does, or else msgspec's reason."""
    try:
        convert(data, kind)
    except msgspec.ValidationError as error:
        return str(error)
    return ""


@cache
def _fields(kind: Any) -> dict[str, tuple[Any, bool]] | None:
    """By key, the type of each field and whether it is required. None if the type has no fields."""
    if is_dataclass(kind):
        return {name: (hint, False) for name, hint in get_type_hints(kind).items()}
    if isinstance(kind, type) and issubclass(kind, msgspec.Struct):
        return {each.encode_name: (each.type, each.required) for each in msgspec.structs.fields(kind)}
    return None


def _holds(kind: Any, data: object) -> bool:
    """Whether the type and the data are both mappings, or both lists."""
    if isinstance(data, dict):
        return get_origin(kind) in (dict, Mapping) or _fields(kind) is not None
    return isinstance(data, list | tuple) and get_origin(kind) is tuple and ... in get_args(kind)


def _meant_as(data: object, kind: Any) -> Any:
    if get_origin(kind) is Annotated:
        return get_args(kind)[0]
    if get_origin(kind) in (Union, UnionType):
        return next((each for each in get_args(kind) if _holds(each, data)), kind)
    return kind.kind_of(data) if OneOf in getattr(kind, "__bases__", ()) else kind


def _inside(data: Any, kind: Any, key: str) -> Iterator[tuple[list[str], str]]:
    """`key` is the one that the data stands under, which names the items of a list or mapping."""
    if (fields := _fields(kind)) is not None:
        unknown = [str(name) for name in data if name not in fields]
        yield from (([], f"unknown key “{name}”{did_you_mean(name, fields)}") for name in unknown)
        for name, (hint, required) in fields.items():
            if name in data:
                yield from _faults(data[name], hint, name)
            elif required and not any(did_you_mean(each, [name]) for each in unknown):
                yield [], f"the key “{name}” is missing"
    elif isinstance(data, dict):
        for name, value in data.items():
            label = f"{_singular(key)} {name}" if key else str(name)
            if not isinstance(name, str):
                yield [label], "put this key in quotation marks"
            yield from (([label, *at], reason) for at, reason in _faults(value, get_args(kind)[1], ""))
    else:
        for number, item in enumerate(data, 1):
            label = list_item(key, number, item)
            yield from (([label, *at], reason) for at, reason in _faults(item, get_args(kind)[0], ""))


def _faults(data: object, kind: Any, key: str) -> Iterator[tuple[list[str], str]]:
    """Each fault, with the way to it."""
    if not (reason := _fits(data, kind)):
        return
    kind, here = _meant_as(data, kind), [key] if key else []
    if _holds(kind, data) and (found := list(_inside(data, kind, key))):
        yield from (([*here, *at], why) for at, why in found) if _fields(kind) is not None else found
    elif "`str" in reason and isinstance(data, int | float):
        yield here, f"{reason}; put it in quotation marks"
    else:
        yield here, reason


def explained(data: object, kind: Any) -> list[str]:
    return [": ".join(filter(None, [", ".join(at), reason])) for at, reason in _faults(data, kind, "")]


def without_unknown_keys(data: Any, kind: Any) -> Any:
    kind = _meant_as(data, kind)
    if not _holds(kind, data) or not _fits(data, kind):
        return data
    if (fields := _fields(kind)) is not None:
        return {key: without_unknown_keys(data[key], fields[key][0]) for key in data if key in fields}
    if isinstance(data, dict):
        return {key: without_unknown_keys(value, get_args(kind)[1]) for key, value in data.items()}
    return [without_unknown_keys(item, get_args(kind)[0]) for item in data]
