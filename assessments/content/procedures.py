"""Step tables, one file each, in the `tables` folder of a family or a rule book. docs/procedures.md has the format."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from blockworks import instruments, rulebooks
from blockworks.datafiles import read
from blockworks.railway.words import _

from . import folders

# The keys, of steps and of register entries, whose values name steps.
LINKS = (
    "after",
    "needs",
    "answers",
    "calls",
    "until",
    "gate",
    "due",
    "time",
    "said",
    "token",
    "balance",
    "clock",
    "since",
    "serial",
    "during",
    "figures",
)

Data = Mapping[str, Any]

CALL, ANSWER = _("Call attention with one beat."), _("Answer the call with one beat.")
ACKNOWLEDGE = _("Acknowledge the signal by repeating it.")


def qualified(name: str, owner: str) -> str:
    """A table that is named with no folder belongs to the family or rule book that names it."""
    return name if "/" in name else f"{owner}/{name}"


def _renamed(item: Data, prefix: str) -> dict[str, Any]:
    def rename(ids: str | list[str]) -> str | list[str]:
        return prefix + ids if isinstance(ids, str) else [prefix + id for id in ids]

    return {key: rename(value) if key in (*LINKS, "step") else value for key, value in item.items()}


def _taken(passage: Data) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    """A run of steps from another table, with the register entries that fall due in it."""
    source, prefix = table(passage["take"]), passage.get("prefix", "")
    ids = [step["step"] for step in source["steps"]]
    wanted = source["steps"][
        ids.index(passage.get("from", ids[0])) : ids.index(passage.get("to", ids[-1])) + 1
    ]
    wanted = [step for step in wanted if step["step"] not in passage.get("without", ())]
    steps = [
        {"rule": source["rule"], **_renamed(step, prefix), **passage.get("change", {}).get(step["step"], {})}
        for step in wanted
    ]
    if passage.get("swap"):
        other = dict(zip(source["roles"], reversed(source["roles"]), strict=True))
        steps = [step | {key: other[step[key]] for key in ("seat", "at") if key in step} for step in steps]
    due = {step["step"] for step in wanted} if passage.get("register", True) else set()
    entries = [_renamed(entry, prefix) for entry in source.get("register", []) if entry["due"] in due]
    return [{key: value for key, value in step.items() if value is not None} for step in steps], entries


def _written_out(step: Data, own: Data) -> list[dict[str, Any]]:
    """A step with the `call` for attention before it and the `ack` after it, where it asks for them."""
    main = {**({"why": own["why"]} if "why" in own and "do" in step else {}), **step}
    if not step.keys() & {"call", "ack"}:
        return [main]
    id, other = step["step"], next(role for role in own["roles"] if role != step["seat"])
    rule = {key: step[key] for key in ("rule",) if key in step}
    steps = [main]
    if step.get("call"):
        lead = {"after": main.pop("after")} if "after" in main else {}
        steps[:0] = [
            {
                "step": f"{id}a",
                "seat": step["seat"],
                "do": "bell 1",
                "calls": [id],
                "text": CALL,
                **lead,
                **rule,
            },
            {"step": f"{id}b", "seat": other, "do": "bell 1", "answers": f"{id}a", "text": ANSWER, **rule},
        ]
    if step.get("ack"):
        steps.append(
            {"step": f"{id}c", "seat": other, "do": step["do"], "answers": id, "text": ACKNOWLEDGE, **rule}
        )
    return steps


@cache
def table(name: str) -> dict[str, Any]:
    """A table with every borrowed passage written out. The result is shared, so leave it unchanged."""
    owner, _slash, stem = name.partition("/")
    own = read(folders.by_name()[owner] / "tables" / f"{stem}.yaml")
    steps, register = [], []
    for item in own["steps"]:
        taken, entries = (
            _taken(item | {"take": qualified(item["take"], owner)})
            if "take" in item
            else (_written_out(item, own), [])
        )
        steps += taken
        register += entries
    return {"id": name, **own, "steps": steps, "register": register + own.get("register", [])}


def passage(name: str, part: Data) -> dict[str, Any]:
    """Part of a table, `from` and `to` steps named by id or by one of its `marks`. The step that it `tries` is the last."""
    whole = table(name)
    marks = whole.get("marks", {})
    limits = {key: marks.get(part[key], part[key]) for key in ("from", "to", "tries") if key in part}
    change = dict(part.get("change", {}))
    if tried := limits.pop("tries", None):
        limits["to"] = tried
        # A press is made whether or not the instrument responds. Any other control is refused.
        pressed = next(step for step in whole["steps"] if step["step"] == tried)["do"].startswith(
            ("bell", "press")
        )
        change[tried] = {} if pressed else {"refused": True, "undone_by": None, "until": None}
    steps, register = _taken(
        {
            "take": name,
            **limits,
            "without": part.get("without", ()),
            "change": change,
            "register": part.get("register", True),
        }
    )
    return {**whole, "steps": steps, "register": [entry for entry in register if entry["due"] != tried]}


@cache
def _names() -> tuple[str, ...]:
    owners = sorted(folders.by_name().items())
    return tuple(
        f"{name}/{path.stem}" for name, folder in owners for path in sorted(folder.glob("tables/*.yaml"))
    )


def names() -> list[str]:
    return list(_names())


def part(working: Data) -> Data:
    """A working's table, or the part of it that the working asks for."""
    wanted = {key: working[key] for key in ("from", "to", "tries", "without", "change") if working.get(key)}
    wanted |= {"register": False} if working.get("register") is False else {}
    return passage(working["table"], wanted) if wanted else table(working["table"])


def authorities(book: str, family: str = "") -> list[Data]:
    """A rule book's authorities: all of them, or a family's, each with that family's paragraph."""
    cited = {
        id: each.manifest.authorities
        for id, each in instruments.families().items()
        if each.manifest.book == book
    }
    listed: list[Data] = [
        {"rule": {id: rules[each["id"]] for id, rules in cited.items() if each["id"] in rules}, **each}
        for each in read(rulebooks.by_id()[book].folder / "authorities.yaml")["authorities"]
    ]
    if not family:
        return listed
    return [
        {**each, "rule": each["rule"] if isinstance(each["rule"], str) else each["rule"][family]}
        for each in listed
        if isinstance(each["rule"], str) or family in each["rule"]
    ]


def _detours(family: str) -> dict[str, Any]:
    found = read(folders.of_book(family) / "detours.yaml")
    tables = {
        key: part({**each, "table": qualified(each["table"], family)})
        for key, each in found["tables"].items()
    }
    return {**found, "tables": tables}


@cache
def conduct(family: str) -> dict[str, Any]:
    """The rules of a family that hold outside any one table, over those of its rule book. Leave it unchanged."""
    found = instruments.families()[family]
    path = found.folder / "conduct.yaml"
    own = {"book": found.manifest.book, **(read(path) if path.exists() else {})}
    book = read(folders.of_book(family) / "conduct.yaml")
    merged = {key: book[key] | own[key] for key in own if isinstance(book.get(key), dict)}
    listed = {"authorities": authorities(own["book"], family), **_detours(family)}
    return {**book, **own, **merged, **listed}


def conduct_at(snapshot: Data, section: str) -> Data:
    """The conduct of one section, which at a crossing station may have another instrument than the drill's."""
    found: Data = snapshot["conduct"].get("elsewhere", {}).get(section, snapshot["conduct"])
    return found
