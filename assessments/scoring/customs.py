"""What differs from one register to another, and what the log must show for an entry: see registers.yaml."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from blockworks import datafiles, instruments

CUSTOMS: Mapping[str, Any] = datafiles.read(Path(__file__).with_name("registers.yaml"))


def rounding_rule(rule: str) -> str:
    """The paragraph that rounds up the times of a register kept under `rule`, if there is one."""
    return str(CUSTOMS["rounding"].get(rule, ""))


def looks(instrument: str) -> Mapping[str, str]:
    return instruments.by_id()[instrument].manifest.token_looks


def alike(note: str) -> list[str]:
    """This note, and those that will do for it."""
    return [note, *CUSTOMS["alike"].get(note, [])]


def denials(model: str, is_detour: bool) -> list[str]:
    return [
        pattern
        for each in CUSTOMS["denials"]
        if any(subject in model.lower() for subject in each["subject"].split("|"))
        and not (is_detour and each.get("reported"))
        for pattern in each["denied"]
    ]
