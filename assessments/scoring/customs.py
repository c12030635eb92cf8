"""What differs from one register to another, and what the log must show for an entry: see registers.yaml."""

from collections.abc import Mapping
from pathlib import Path

from blockworks import instruments
from blockworks.datafiles import Format, load

PATH = Path(__file__).with_name("registers.yaml")


class Denial(Format, frozen=True, kw_only=True):
    subject: str
    denied: tuple[str, ...]
    reported: bool = False


class Grounds(Format, frozen=True, kw_only=True):
    timed: dict[str, tuple[str, ...]]
    untimed: dict[str, tuple[str, ...]]


class Customs(Format, frozen=True, kw_only=True):
    """How registers are read. The file explains its keys."""

    rounding: dict[str, str]
    alike: dict[str, tuple[str, ...]]
    denials: tuple[Denial, ...]
    grounds: Grounds
    minutes_out: int


def customs() -> Customs:
    return load(PATH, Customs)


def rounding_rule(rule: str) -> str:
    """The paragraph that rounds up the times of a register kept under `rule`, if there is one."""
    return customs().rounding.get(rule, "")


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
