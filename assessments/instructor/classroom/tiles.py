"""One run as the wall shows it."""

from dataclasses import dataclass, field
from typing import NotRequired, TypedDict
from uuid import UUID

from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from assessments.instructor.classroom.log_followers import Follower
from assessments.scoring.findings import Finding
from blockworks import instruments
from blockworks.live.state import State
from blockworks.railway.line import End, Line, Train

STUCK_SECONDS = 60
STUCK_REFUSALS = 3
# Seconds for which a critical error keeps its tile at the head of the wall.
JUST_NOW = 120

# In the wall's order.
STANDINGS = {
    "critical": gettext_noop("Critical error"),
    "offline": gettext_noop("Offline"),
    "stuck": gettext_noop("Stuck"),
    "paused": gettext_noop("Paused"),
    "working": gettext_noop("Working"),
    "waiting": gettext_noop("Not begun"),
    "over": gettext_noop("Over"),
}
HANDLES = {
    "closed": gettext_noop("Line Closed"),
    "tgt": gettext_noop("Train Going To"),
    "tcf": gettext_noop("Train Coming From"),
}
# What a tokenless section remembers, where the handles do not show it.
BLOCKS = {
    "on-line": gettext_noop("Train On Line"),
    "arrived": gettext_noop("Train On Line"),
    "cancelling": gettext_noop("Time release"),
    "free": gettext_noop("Free"),
}
PHASES = {
    "waiting": gettext_noop("%(train)s waits at %(rear)s"),
    "leaving": gettext_noop("%(train)s is leaving %(rear)s"),
    "held": gettext_noop("%(train)s stands at the home signal of %(ahead)s"),
    "entering": gettext_noop("%(train)s is running into %(ahead)s"),
    "arrived": gettext_noop("%(train)s has arrived at %(ahead)s"),
    "siding": gettext_noop("%(train)s is in the outlying siding"),
}
# Across a section's drawing: where a train stands at a station, and where the block section begins.
WIDTH, PLATFORM, LIMIT = 240, 22, 58


class Person(TypedDict):
    letter: str
    name: str
    robot: bool
    standing: str
    says: str


class Dial(TypedDict):
    x: int
    code: str
    handle: str
    short: str
    says: str


class SectionDrawing(TypedDict):
    token_out: bool
    block: str
    says: str
    ends: list[Dial]
    # The train, if there is one.
    x: NotRequired[int]
    facing: NotRequired[int]


@dataclass
class Tile:
    run_id: UUID
    title: str
    exam: bool
    speed: float
    paused: bool
    share: int
    standing: str = "working"
    step: str = ""
    people: list[Person] = field(default_factory=list)
    sections: list[SectionDrawing] = field(default_factory=list)
    criticals: list[tuple[str, str]] = field(default_factory=list)

    @property
    def label(self) -> str:
        return _(STANDINGS[self.standing])


def tile(follower: Follower, names: dict[str, str], now: float) -> Tile:
    state, line = follower.state, follower.state.line
    exam = state.mode == "exam"
    made = Tile(state.run_id, _(follower.title), exam, state.pace, state.paused, follower.share())
    step = None if follower.lost or line.over else follower.step()
    if step:
        words = {"step": step.id, "seat": step.seat, "text": _(step.data.text)}
        made.step = _("Step %(step)s at %(seat)s: %(text)s") % words if step.seat else words["text"]
        if step.working.detour:
            detour = {"title": _(step.working.table.title), "step": made.step}
            made.step = _("Detour: %(title)s. %(step)s") % detour
    elif not (follower.lost or line.over):
        made.step = _("Writing up and signing off")
    idle = step.seat if step and follower.idle(now) >= STUCK_SECONDS else ""
    for letter in state.seats:
        standing, says = _person(follower, letter, letter == idle, now)
        robot = letter in state.last.robots
        name = _("The robot") if robot else names.get(letter) or _("Empty seat")
        made.people.append(
            {"letter": letter, "name": name, "robot": robot, "standing": standing, "says": says}
        )
    made.criticals = [(found.seat, found.happened.render(_)) for _wall, found in _errors(follower)]
    standings = {person["standing"] for person in made.people}
    if line.over or state.paused:
        standings = standings & {"critical"} | {"over" if line.over else "paused"}
    else:
        standings.add("working" if follower.came else "waiting")
    made.standing = next(name for name in STANDINGS if name in standings)
    made.sections = [_section(state, id, now) for id in line.sections]
    return made


def _errors(follower: Follower) -> list[tuple[float, Finding]]:
    return [each for each in follower.criticals if each[1].seat not in follower.state.last.robots]


def _person(follower: Follower, letter: str, idle: bool, now: float) -> tuple[str, str]:
    state = follower.state
    if any(found.seat == letter and now - wall < JUST_NOW for wall, found in _errors(follower)):
        return "critical", _("critical error")
    if letter in state.last.robots or state.line.over or not follower.came:
        return "", ""
    if state.line.stations[letter].signed_off:
        return "", _("signed off")
    if letter not in state.last.present:
        return "offline", _("offline") if letter in follower.came else _("not come yet")
    if idle or follower.refusals[letter] >= STUCK_REFUSALS:
        return "stuck", _("stuck")
    return "", ""


def _section(state: State, id: str, now: float) -> SectionDrawing:
    line, section = state.line, state.line.sections[id]
    ends = sorted((line.ends[end] for end in section.ends), key=lambda end: end.side != "right")
    trains = [train for train in line.trains.values() if train.end in section.ends and train.phase != "due"]
    train = min(trains, key=lambda each: (each.phase == "arrived", each.phase == "waiting"), default=None)
    drawn: SectionDrawing = {
        "token_out": bool(section.token_out),
        "block": _block(line, id),
        "says": _("No train"),
        "ends": [_dial(line, end, x) for end, x in zip(ends, (PLATFORM, WIDTH - PLATFORM), strict=True)],
    }
    if train:
        x, rightward = _place(train, state.time_at(now)), train.end == ends[0].id
        drawn["x"], drawn["facing"] = x if rightward else WIDTH - x, 1 if rightward != train.back else -1
        drawn["says"] = _whereabouts(line, train)
    return drawn


def _dial(line: Line, end: End, x: int) -> Dial:
    short, says = end.handle.upper(), _(HANDLES.get(end.handle, end.handle))
    if own := instruments.by_id()[line.sections[end.section].instrument].manifest.wall_tile.get(end.handle):
        short, says = _(own.label), _(own.title)
    return {"x": x, "code": line.stations[end.seat].code, "handle": end.handle, "short": short, "says": says}


def _block(line: Line, id: str) -> str:
    section = line.sections[id]
    if any(line.ends[end].locks.get("shunt", "in") != "in" for end in section.ends):
        return _("Shunt key out")
    return _(BLOCKS[section.block]) if section.block in BLOCKS else ""


def _place(train: Train, time: float) -> int:
    """How far the train is from the edge of the drawing at which it began."""
    fixed = {
        "waiting": PLATFORM,
        "leaving": LIMIT - 16,
        "entering": WIDTH - LIMIT + 16,
        "arrived": WIDTH - PLATFORM,
    }
    if train.phase in fixed:
        return WIDTH - fixed[train.phase] if train.back and train.phase != "waiting" else fixed[train.phase]
    begin, end = train.stretch
    gone = min(1, (time - train.since) / max(1, train.until - train.since)) if train.until else 1
    return round(LIMIT + (WIDTH - 2 * LIMIT) * (begin + (end - begin) * gone))


def _whereabouts(line: Line, train: Train) -> str:
    words = PHASES.get(train.phase, gettext_noop("%(train)s is in the block section"))
    rear, ahead = line.name(line.ends[train.end]), line.name(line.goal(train))
    return _(words) % {"train": train.id, "rear": rear, "ahead": ahead}
