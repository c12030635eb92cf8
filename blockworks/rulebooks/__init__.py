"""One folder for each rule book, found by its manifest.yaml. docs/extending.md says what a folder holds."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from blockworks import datafiles
from blockworks.datafiles import Format

FOLDER = Path(__file__).parent


class CourseStage(Format, frozen=True, kw_only=True):
    title: str
    about: str
    lessons: tuple[str, ...] = ()


class Manifest(Format, frozen=True, kw_only=True):
    # What grows outside the station's window.
    scenery: Literal["palms", "oaks"] = "palms"
    # The title of each manual whose list of failures may be chosen.
    editions: dict[str, str] = {}
    # Its own order of teaching, in place of the usual one.
    course: tuple[CourseStage, ...] = ()


@dataclass(frozen=True)
class Rulebook:
    id: str
    folder: Path
    manifest: Manifest


@cache
def by_id() -> dict[str, Rulebook]:
    return {
        path.parent.name: Rulebook(path.parent.name, path.parent, datafiles.load(path, Manifest))
        for path in sorted(FOLDER.glob("*/manifest.yaml"))
    }
