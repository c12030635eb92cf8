"""Each kind of data file: where it is found, its format, and the check of what it names."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

from assessments.content.formats.conduct import AuthoritiesFile, ConductFile, DetoursFile, FamilyConduct
from assessments.content.formats.drills import DrillFile, Story
from assessments.content.formats.faults import FaultList, Stage
from assessments.content.formats.manifest import FullManifest
from assessments.content.formats.results import Rubric
from assessments.content.formats.tables import TableFile
from assessments.content.formats.teaching import CourseFile, CoverageIndex, EntrySources, Happening, Tour
from assessments.content.formats.words import BookWords, FamilyWords
from assessments.robot.habits import RobotHabits
from assessments.scoring.customs import Customs, OwnCustoms
from blockworks import rulebooks

from . import conduct, drills, faults, manifests, tables, teaching, words

FAMILY, BOOK = "blockworks/instruments/*", "blockworks/rulebooks/*"


class Kind(NamedTuple):
    name: str
    patterns: tuple[str, ...]
    format: Any
    references: Callable[[Path], Iterable[str]] = lambda path: ()


def _in_either(*subfolders: str) -> tuple[str, ...]:
    return tuple(f"{owner}/{subfolder}/*.yaml" for subfolder in subfolders for owner in (FAMILY, BOOK))


# A file is of the first kind that matches it. Those that others lean on come first.
KINDS = (
    Kind("instrument", (f"{FAMILY}/manifest.yaml",), FullManifest, manifests.of_family),
    Kind("words", (f"{BOOK}/words.yaml",), BookWords, words.of_book),
    Kind("instrument-words", (f"{FAMILY}/words.yaml",), FamilyWords, words.of_family),
    Kind("table", _in_either("tables"), TableFile, tables.of_file),
    Kind("conduct", (f"{BOOK}/conduct.yaml",), ConductFile, conduct.of_book),
    Kind("instrument-conduct", (f"{FAMILY}/conduct.yaml",), FamilyConduct, conduct.of_family),
    Kind("authorities", (f"{BOOK}/authorities.yaml",), AuthoritiesFile, conduct.of_authorities),
    Kind("detours", (f"{BOOK}/detours.yaml",), DetoursFile, conduct.of_detours),
    Kind("failure-stages", (f"{BOOK}/failure-stages.yaml",), dict[str, Stage], faults.of_stages),
    Kind("drill", _in_either("drills", "cases"), DrillFile, drills.of_file),
    Kind("faults", _in_either("faults"), FaultList, faults.of_list),
    Kind("rulebook", (f"{BOOK}/manifest.yaml",), rulebooks.Manifest, manifests.of_book),
    Kind("happenings", (f"{BOOK}/happenings.yaml",), tuple[Happening, ...], teaching.of_happenings),
    Kind("entry-sources", (f"{BOOK}/entry-sources.yaml",), EntrySources, teaching.of_entry_sources),
    Kind("coverage", _in_either("coverage"), CoverageIndex, teaching.of_index),
    Kind("course", ("assessments/practice/course/course.yaml",), CourseFile, teaching.of_course),
    Kind("registers", ("assessments/scoring/registers.yaml",), Customs, words.of_customs),
    Kind(
        "rulebook-registers",
        (f"{BOOK}/registers.yaml", f"{FAMILY}/registers.yaml"),
        OwnCustoms,
        words.of_own_customs,
    ),
    Kind("rubric", ("assessments/scoring/rubric.yaml",), Rubric),
    Kind("robot-habits", ("assessments/robot/habits.yaml",), RobotHabits),
    # These two may have any name. What the second names is checked in each drill that is `like` it.
    Kind("tour", (f"{FAMILY}/*.yaml",), Tour, teaching.of_tour),
    Kind("common-to-drills", (f"{BOOK}/*.yaml",), Story, drills.of_common_file),
)
