"""Step tables, one file each, in the `tables` folder of a family or a rule book."""

from collections.abc import Collection
from functools import cache
from pathlib import Path
from typing import TypeVar

from msgspec import UNSET
from msgspec.structs import asdict, replace

from blockworks.datafiles import BadFile, combined, load
from blockworks.datafiles.mismatches import did_you_mean, list_item
from blockworks.railway.words import _

from . import folders
from .formats.tables import (
    ENTRY_LINKS,
    STEP_LINKS,
    Extent,
    Passage,
    StepChange,
    Table,
    TableEntry,
    TableFile,
    TablePart,
    TableStep,
)

Item = TypeVar("Item", TableStep, TableEntry)

CALL, ANSWER = _("Call attention with one beat."), _("Answer the call with one beat.")
ACKNOWLEDGE = _("Acknowledge the signal by repeating it.")


class BadReference(ValueError):
    """A key names something that does not exist."""

    def __init__(self, key: str, what: str, name: str, known: Collection[str]) -> None:
        super().__init__(f"{key}: there is no {what} “{name}”{did_you_mean(name, known)}")


def qualified(name: str, owner: str) -> str:
    """A table that is named with no folder is that family's or rule book's own, or else the family's rule book's."""
    if "/" in name:
        return name
    own, shared = f"{owner}/{name}", f"{folders.book_of(owner)}/{name}"
    return shared if own not in _names() and shared in _names() else own


@cache
def _names() -> tuple[str, ...]:
    owners = sorted(folders.by_name().items())
    return tuple(
        f"{name}/{path.stem}" for name, folder in owners for path in sorted(folder.glob("tables/*.yaml"))
    )


def names() -> list[str]:
    return list(_names())


def path_of(name: str) -> Path:
    owner, _slash, stem = name.partition("/")
    return folders.by_name()[owner] / "tables" / f"{stem}.yaml"


def _renamed(item: Item, prefix: str, keys: tuple[str, ...]) -> Item:
    links = {key: ids for key in keys if (ids := getattr(item, key))} if prefix else {}
    new = {
        key: prefix + ids if isinstance(ids, str) else tuple(prefix + id for id in ids)
        for key, ids in links.items()
    }
    return replace(item, **new) if new else item


def _changed(step: TableStep, change: StepChange | None) -> TableStep:
    if change is None:
        return step
    fields = asdict(step) | {key: value for key, value in asdict(change).items() if value is not UNSET}
    return TableStep(**{key: value for key, value in fields.items() if value is not None})


def _place(source: Table, key: str, id: str) -> int:
    ids = [step.step for step in source.steps]
    if id not in ids:
        raise BadReference(key, f"step in {source.id} called", id, [*ids, *source.marks])
    return ids.index(id)


def within(source: Table, extent: Extent) -> list[TableStep]:
    """The steps that are wanted, as their own table has them. Raises `BadReference`."""
    first = 0 if extent.from_ is None else _place(source, "from", extent.from_)
    last = len(source.steps) if extent.to is None else _place(source, "to", extent.to)
    return [step for step in source.steps[first : last + 1] if step.step not in (extent.without or ())]


def _taken(source: Table, passage: Passage) -> tuple[list[TableStep], list[TableEntry]]:
    """A run of steps from another table, with the register entries that fall due in it."""
    wanted, changes, steps = within(source, passage), passage.change or {}, []
    other = dict(zip(source.roles, reversed(source.roles), strict=True))
    for step in wanted:
        cited = step if step.rule else replace(step, rule=source.rule)
        new = _changed(_renamed(cited, passage.prefix, ("step", *STEP_LINKS)), changes.get(step.step))
        steps.append(
            replace(new, seat=other.get(new.seat, ""), at=other.get(new.at, "")) if passage.swap else new
        )
    due = set() if passage.register is False else {step.step for step in wanted}
    return steps, [_renamed(each, passage.prefix, ENTRY_LINKS) for each in source.register if each.due in due]


def _written_out(step: TableStep, own: TableFile) -> list[TableStep]:
    """A step with the `call` for attention before it and the `ack` after it, where it asks for them."""
    steps = [replace(step, why=own.why) if own.why and step.do and not step.why else step]
    id, rule, other = step.step, step.rule, next((role for role in own.roles if role != step.seat), "")
    if step.call:
        steps = [
            TableStep(
                step=f"{id}a",
                seat=step.seat,
                do="bell 1",
                calls=(id,),
                text=CALL,
                after=step.after,
                rule=rule,
            ),
            TableStep(step=f"{id}b", seat=other, do="bell 1", answers=f"{id}a", text=ANSWER, rule=rule),
            replace(steps[0], after=None),
        ]
    if step.ack:
        steps.append(
            TableStep(step=f"{id}c", seat=other, do=step.do, answers=id, text=ACKNOWLEDGE, rule=rule)
        )
    return steps


def _borrows_from(name: str, seen: set[str]) -> set[str]:
    """Every table that it takes a passage from, directly or not."""
    for item in load(path_of(name), TableFile).steps:
        source = qualified(item.take, name.partition("/")[0]) if isinstance(item, Passage) else ""
        if source and source not in seen and source in _names():
            seen.add(source)
            _borrows_from(source, seen)
    return seen


def _source(passage: Passage, borrower: str) -> Table:
    name = qualified(passage.take, borrower.partition("/")[0])
    if name not in _names():
        raise BadReference("take", "table", name, _names())
    if borrower in _borrows_from(name, set()):
        raise BadFile(path_of(borrower), f"take: it borrows from itself, by way of “{name}”")
    return table(name)


@cache
def table(name: str) -> Table:
    """A table with every borrowed passage written out. Raises `BadFile`."""
    own = load(path_of(name), TableFile)
    steps, register = list[TableStep](), list[TableEntry]()
    for number, item in enumerate(own.steps, 1):
        if isinstance(item, TableStep):
            steps += _written_out(item, own)
        elif isinstance(item, Passage):
            try:
                taken, entries = _taken(_source(item, name), item)
            except BadReference as error:
                place = list_item("steps", number, {"take": item.take})
                raise BadFile(path_of(name), f"{place}, {error}") from error
            steps += taken
            register += entries
    return combined(Table, own, id=name, steps=tuple(steps), register=(*register, *own.register))


def part(wanted: TablePart) -> Table:
    """A table, or the part of it that is asked for. The step that it `tries` is the last. Raises `BadReference`."""
    if wanted.table not in _names():
        raise BadReference("table", "table", wanted.table, _names())
    whole, change = table(wanted.table), dict(wanted.change or {})
    first, last, tried = (
        whole.marks.get(id, id) if id else None for id in (wanted.from_, wanted.to, wanted.tries)
    )
    if not (first or last or tried or wanted.without or change or wanted.register is False):
        return whole
    if tried:
        # A press is made whether or not the instrument responds. Any other control is refused.
        pressed = whole.steps[_place(whole, "tries", tried)].do.startswith(("bell", "press"))
        change[tried] = StepChange() if pressed else StepChange(refused=True, undone_by=None, until=None)
    passage = combined(Passage, wanted, take=whole.id, from_=first, to=tried or last, change=change)
    steps, register = _taken(whole, passage)
    return replace(whole, steps=tuple(steps), register=tuple(each for each in register if each.due != tried))
