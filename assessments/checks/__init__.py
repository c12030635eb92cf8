"""Checks every data file: its keys and values against its format, and then whatever it names. It is pure.

`manage.py check` runs this. Nothing else does, since it reads every file and builds every drill.
"""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import yaml

from blockworks.datafiles import ROOT, BadFile, load
from blockworks.datafiles.loading import Loader

from . import folders
from .kinds import KINDS, Kind

PACKAGES = ("assessments", "blockworks")


class Problem(NamedTuple):
    file: str
    reason: str


def _problems(error: BadFile) -> list[Problem]:
    return [Problem(error.name, reason) for reason in error.reasons]


def _repeated_keys(node: yaml.Node | None) -> Iterator[str]:
    """YAML lets the later of two keys win, and says nothing."""
    if isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from _repeated_keys(item)
    elif isinstance(node, yaml.MappingNode):
        keys = [key.value for key, _value in node.value]
        for place, (key, value) in enumerate(node.value):
            if key.value in keys[:place]:
                yield f"line {key.start_mark.line + 1}: the key “{key.value}” is given twice"
            yield from _repeated_keys(value)


def _against_format(path: Path, kind: Kind | None) -> list[Problem]:
    if kind is None:
        return _problems(BadFile(path, "nothing reads a file of this name in this folder"))
    try:
        load(path, kind.format)
    except BadFile as error:
        return _problems(error)
    return _problems(BadFile(path, *_repeated_keys(yaml.compose(path.read_text(encoding="utf-8"), Loader))))


def data_files() -> dict[Path, Kind | None]:
    """Every YAML file with its kind, in the order of the kinds."""
    found: dict[Path, Kind | None] = {}
    for kind in KINDS:
        found |= {
            path: kind
            for pattern in kind.patterns
            for path in sorted(ROOT.glob(pattern))
            if path not in found
        }
    others = (path for package in PACKAGES for path in sorted((ROOT / package).rglob("*.y*ml")))
    return found | {path: None for path in others if path not in found}


def problems(only: Iterable[Path] | None = None) -> list[Problem]:
    """What files name is looked up only once all of them fit their formats and are in sound folders."""
    files = data_files()
    files = files if only is None else {path: files[path] for path in only}
    found = [problem for path, kind in files.items() for problem in _against_format(path, kind)]
    found = found or [problem for error in folders.problems() for problem in _problems(error)]
    for path, kind in () if found else files.items():
        reasons: list[str] = []
        try:
            # One at a time, so that those before an error are kept.
            for reason in kind.references(path) if kind else ():
                reasons.append(reason)
        except BadFile as error:
            found += _problems(error)
        except FileNotFoundError as error:
            found += _problems(BadFile(Path(error.filename), "this file is missing"))
        except LookupError as error:
            # A file that leans on a wrong one cannot be checked until that is put right.
            reasons += [] if found or reasons else [f"it cannot be checked, for want of {error}"]
        found += _problems(BadFile(path, *reasons))
    return list(dict.fromkeys(found))
