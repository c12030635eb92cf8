"""A JSON Schema for each kind of data file, made from its format, so that an editor can check it as it is typed."""

import json
from typing import Any

import msgspec

from assessments.checks.kinds import KINDS
from blockworks.datafiles import ROOT, OneOf

FOLDER = ROOT / "schemas"
# The newest draft that every YAML editor reads.
DRAFT = "http://json-schema.org/draft-07/schema#"
REFERENCE = "#/definitions/{name}"


def _in_draft_7(part: Any) -> Any:
    """msgspec writes a later draft, which has another word for the items of a pair."""
    if isinstance(part, list):
        return [_in_draft_7(each) for each in part]
    if not isinstance(part, dict):
        return part
    found = {key: _in_draft_7(each) for key, each in part.items()}
    if "prefixItems" in found:
        found["items"] = found.pop("prefixItems")
    return found


def schema(format: Any) -> dict[str, object]:
    definitions: dict[str, object] = {}

    def described(kind: Any) -> list[dict[str, Any]]:
        found, more = msgspec.json.schema_components(kind, schema_hook=unknown, ref_template=REFERENCE)
        definitions.update(more)
        return list(found)

    def unknown(kind: Any) -> dict[str, Any]:
        return {"anyOf": described(kind.kinds())} if issubclass(kind, OneOf) else {"title": "Any value"}

    # In this draft, whatever stands beside a reference is ignored.
    whole = {"$schema": DRAFT, "allOf": described([format])}
    return {**_in_draft_7(whole), "definitions": _in_draft_7(dict(sorted(definitions.items())))}


def files() -> dict[str, str]:
    """What each file in the folder should hold, by its name."""
    return {
        f"{kind.name}.json": json.dumps(schema(kind.format), indent=2, ensure_ascii=False) + "\n"
        for kind in KINDS
    }


def write() -> None:
    FOLDER.mkdir(exist_ok=True)
    for old in FOLDER.glob("*.json"):
        old.unlink()
    for name, text in files().items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
