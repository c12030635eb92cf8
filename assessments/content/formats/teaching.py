"""The course, tours, happenings and the manuals' indexes."""

from typing import Annotated

from msgspec import Meta

from blockworks.datafiles import Format
from blockworks.rulebooks import CourseStage


class QuickStart(Format, frozen=True, kw_only=True):
    """The drill on the first page."""

    drill: str
    variant: str = ""


class CourseFile(Format, frozen=True, kw_only=True):
    """The order of teaching."""

    quick_start: QuickStart
    stages: tuple[CourseStage, ...]
    # The stage for the drills that no other names.
    rest: CourseStage


class Course(CourseFile, frozen=True, kw_only=True):
    # The stages of each rule book that has its own.
    books: dict[str, tuple[CourseStage, ...]]


class TourPart(Format, frozen=True, kw_only=True):
    """A part of the drawing. What is None is taken from the part of that name in the tour that this one is `like`."""

    part: str
    name: str | None = None
    rule: str | None = None
    purpose: str | None = None
    # How to work it on the desk.
    desk: str | None = None
    # These go to the drawing's script: keys of the end's view, a notice to play, and the drawing's own state.
    view: dict[str, object] | None = None
    notice: dict[str, object] | None = None
    drawing: dict[str, object] | None = None


class Tour(Format, frozen=True, kw_only=True):
    """The parts of an instrument, in the order in which they are shown."""

    like: str | None = None
    # Keys of the end's view that hold throughout.
    fitted: dict[str, object] | None = None
    parts: Annotated[tuple[TourPart, ...], Meta(min_length=1)]


class Happening(Format, frozen=True, kw_only=True):
    """Something that is no failure, for the round "Suspend or carry on"."""

    id: str
    symptom: str
    why: str
    who: str = ""


class EntrySource(Format, frozen=True, kw_only=True):
    """Where the value of one kind of entry comes from."""

    text: str
    rule: str = ""


class EntrySources(Format, frozen=True, kw_only=True):
    """How the coach explains a rule book's register."""

    # By column, but `balance`, `ticket` and `reason` for the remarks, and also `red-ink` and `correction`.
    entries: dict[str, EntrySource]
    # By note. Each serves for the note's particulars too.
    across_the_page: dict[str, EntrySource]


class Paragraph(Format, frozen=True, kw_only=True):
    # As drills cite it, and in our own words.
    rule: str
    title: str
    # Why it has no drill.
    why: str = ""


class ListedParagraph(Paragraph, frozen=True, kw_only=True):
    """An item on a list of failures that is no circumstance."""

    # The item that it follows, and the drill that exercises it.
    after: str
    drill: str = ""


class CoverageIndex(Format, frozen=True, kw_only=True):
    """The paragraphs of a manual."""

    title: str
    # The rule book whose edition is shown, if not that of its folder.
    book: str = ""
    items: tuple[Paragraph, ...]
    also_listed: tuple[ListedParagraph, ...] = ()
