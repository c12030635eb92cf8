"""What a suspension needs, added to the desk of a drill that does not plan one."""

from collections.abc import Mapping
from typing import Any

Data = Mapping[str, Any]


def with_failure_working(words: Data, book: Data) -> dict[str, Any]:
    """A drill's words with whatever they lack for it, which `folded` lists. The drill's own come first, and win."""
    wanted = book.get("failure_working")
    if wanted is None:
        return dict(words)
    needed = {
        "phrases": {
            key: book["phrases"][group][key] for group, keys in wanted["phrases"].items() for key in keys
        },
        "forms": {key: book["forms"][key] for key in wanted["forms"]},
        "duties": wanted["duties"],
    }
    added = {
        kind: {key: item for key, item in items.items() if key not in words[kind]}
        for kind, items in needed.items()
    }
    if not any(added.values()):
        return dict(words)
    return {
        **words,
        **{kind: words[kind] | items for kind, items in added.items()},
        "folded": {kind: list(items) for kind, items in added.items()},
    }


def facts(words: Data, book: Data) -> dict[str, str]:
    """True values for the blanks of what was added."""
    return dict(book["failure_working"]["facts"]) if "folded" in words else {}
