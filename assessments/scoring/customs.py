"""What differs from one register to another, and what the log must show for an entry: see registers.yaml."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from assessments.content import folders
from blockworks import instruments
from blockworks.datafiles import Format, load

PATH = Path(__file__).with_name("registers.yaml")


class Denial(Format, frozen=True, kw_only=True):
    subject: str
    denied: tuple[str, ...]
    reported: bool = False


class Grounds(Format, frozen=True, kw_only=True):
    timed: dict[str, tuple[str, ...]] = {}
    untimed: dict[str, tuple[str, ...]] = {}


class Customs(Format, frozen=True, kw_only=True):
    """How registers are read. The file explains its keys."""

    alike: dict[str, tuple[str, ...]]
    denials: tuple[Denial, ...]
    grounds: Grounds
    minutes_out: int


class EnteredFirst(Format, frozen=True, kw_only=True):
    """Entries that must be written before the next line clear is asked or given."""

    columns: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    # The paragraphs on asking or giving that want all of the previous train's entries.
    whole_line_under: tuple[str, ...] = ()
    # With none, it is the instrument's paragraph on asking or on giving that says so.
    rule: str = ""


class OwnCustoms(Format, frozen=True, kw_only=True):
    """The registers.yaml that a rule book or a family may have."""

    # The paragraph that rounds times up, by the rule under which the register is kept. Where there is none, as in
    # TS4, the minute that the clock shows is right too.
    rounding: dict[str, str] = {}
    # By the rule under which the register is kept.
    entered_first: dict[str, tuple[EnteredFirst, ...]] = {}
    # For a column or note, the grounds that hold in place of the usual ones.
    grounds: Grounds = Grounds()


def customs() -> Customs:
    return load(PATH, Customs)


@cache
def _own() -> dict[str, OwnCustoms]:
    paths = {name: folder / PATH.name for name, folder in folders.by_name().items()}
    return {name: load(path, OwnCustoms) for name, path in paths.items() if path.exists()}


def grounds(instrument: str) -> Grounds:
    """The usual ones, with those of its rule book and then of its family laid over them."""
    family, found = instruments.by_id()[instrument].family, customs().grounds
    for own in (_own()[name].grounds for name in (family.manifest.book, family.id) if name in _own()):
        found = Grounds(timed=found.timed | own.timed, untimed=found.untimed | own.untimed)
    return found


def rounding_rule(rule: str) -> str:
    """The paragraph that rounds up the times of a register kept under `rule`, if there is one."""
    return next((each.rounding[rule] for each in _own().values() if rule in each.rounding), "")


def entered_first(rule: str) -> list[EnteredFirst]:
    """What a register kept under `rule` must show before the next line clear."""
    return [first for each in _own().values() for first in each.entered_first.get(rule, ())]


def looks(instrument: str) -> Mapping[str, str]:
    return instruments.by_id()[instrument].manifest.token_looks


def alike(note: str) -> list[str]:
    """This note, and those that will do for it."""
    return [note, *customs().alike.get(note, ())]


def denials(model: str, is_detour: bool) -> list[str]:
    return [
        pattern
        for each in customs().denials
        if any(subject in model.lower() for subject in each.subject.split("|"))
        and not (is_detour and each.reported)
        for pattern in each.denied
    ]
