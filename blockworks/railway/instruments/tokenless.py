"""What tokenless instruments have: track circuits, signal replacement, time release, counters, the shunt key.

With no token, it is the section that remembers what has become of a line clear (`Section.block`), and `BLOCK` has
every move of it. The last stop signal clears only in `given`, and the line closes only from `arrived` or `free`.
"""

from typing import Any

from .. import faults
from ..line import End, Line, Section, Train
from ..turn import Turn
from .base import Machine
from .diagram import Arrow

# Each move by name: the states that it leaves, and the one that it reaches.
BLOCK: dict[str, tuple[tuple[str, ...], str]] = {
    "Train Going To": (("",), "given"),
    "first vehicle": (("given", "cancelling", "free"), "on-line"),
    "last vehicle": (("on-line",), "arrived"),
    "cancel": (("given",), "cancelling"),
    "S-1 back": (("cancelling",), "given"),
    "time release": (("cancelling",), "free"),
    "Line Closed": (("arrived", "free"), ""),
}
TRAIN_ON_LINE = ("on-line", "arrived")


def block_arrows(without: str = "") -> list[Arrow]:
    return [
        (origin, goal, name)
        for name, (origins, goal) in BLOCK.items()
        for origin in origins
        if name != without
    ]


def section(line: Line, end: End) -> Section:
    return line.sections[end.section]


def may(line: Line, end: End, name: str) -> bool:
    return section(line, end).block in BLOCK[name][0]


def move(turn: Turn, end: End, name: str, **also: Any) -> None:
    """It does not ask `may`, since a failed lock lets a move be made from anywhere."""
    turn.set(section(turn.line, end), block=BLOCK[name][1], **also)


def count(turn: Turn, end: End, counter: str) -> int:
    counters = turn.line.ends[end.id].counters
    turn.set(end, counters={**counters, counter: counters[counter] + 1})
    return counters[counter] + 1


def begin_release(turn: Turn, end: End) -> None:
    if end.handle == "tgt" and may(turn.line, end, "cancel"):
        free_at = round(turn.time + turn.line.habits.time_release, 2)
        move(turn, end, "cancel", free_at=None if faults.has(end, "no-release") else free_at)


def due(line: Line) -> tuple[float, str] | None:
    return min(
        ((each.free_at, each.id) for each in line.sections.values() if each.free_at is not None), default=None
    )


def time_released(turn: Turn, id: str) -> None:
    turn.set(turn.line.sections[id], block=BLOCK["time release"][1], free_at=None)
    sender = next((end for end in turn.line.sections[id].ends if turn.line.ends[end].handle == "tgt"), "")
    turn.emit("indication", "free", "", sender, heard_at=[sender])


def close_line(turn: Turn, end: End) -> None:
    move(turn, end, "Line Closed", free_at=None)
    for each in (end, turn.line.far(end)):
        turn.set(each, buzzer="", pushing_back=False)


def signals_normal(end: End) -> bool:
    return end.lss == end.home == "on" and end.locks.get("shunt", "in") == "in"


class Tokenless(Machine):
    # Whether the sender's buzzer, too, sounds for Train On Line.
    warns_sender = False

    def frees_lss(self, line: Line, end: End) -> bool:
        return end.handle == "tgt" and section(line, end).block == "given"

    def frees_key(self, line: Line, end: End, lock: str) -> bool:
        if lock == "shunt":
            return end.handle == "closed" or (
                end.handle == "tgt" and section(line, end).block in TRAIN_ON_LINE
            )
        return end.handle == "tcf" or (lock == "slip" and end.handle == "tgt")

    def face(self, line: Line, end: End) -> dict[str, object]:
        block = section(line, end).block
        return {
            "train_on_line": block in TRAIN_ON_LINE
            and end.handle != "closed"
            and not faults.has(end, "no-tol"),
            "free": block == "free" and end.handle == "tgt",
            "snr": signals_normal(end),
            "buzzer": end.buzzer,
            "counters": dict(end.counters),
            "button": end.button,
        }

    def beat(self, turn: Turn, end: End) -> bool:
        if end.buzzer != "on-line" or end.handle != "tcf":
            return False
        for each in (end, turn.line.far(end)):
            turn.set(each, buzzer="" if each.buzzer == "on-line" else each.buzzer)
        return True

    def lever_moved(self, turn: Turn, end: End, signal: str) -> None:
        if getattr(end, signal) == "off":
            return
        turn.set(end, replaced=tuple(each for each in end.replaced if each != signal))
        if signal == "home" and end.buzzer == "arrival":
            turn.set(end, buzzer="")

    def receives_back(self, end: End) -> bool:
        """Whether the sender's last vehicle track circuit will register a train that has pushed back."""
        return True

    def train_moved(self, turn: Turn, train: Train) -> None:
        line = turn.line
        start, goal = line.ends[train.end], line.goal(train)
        if train.phase == "section" and start.handle == "tgt" and may(line, start, "first vehicle"):
            move(turn, start, "first vehicle", free_at=None, signalled=train.id)
            turn.set(start, replaced=(*start.replaced, "lss") if start.lss == "off" else start.replaced)
            warned = [start, line.far(start)] if self.warns_sender else [line.far(start)]
            for end in warned:
                turn.set(end, buzzer="" if end.faults.keys() & {"no-tol", "no-tol-buzzer"} else "on-line")
            shown = [end.id for end in (start, line.far(start)) if not faults.has(end, "no-tol")]
            turn.emit("indication", "on-line", "", start.id, heard_at=shown)
        elif train.phase == "entering" and goal.home == "off" and train.kind != "shunt":
            turn.set(goal, replaced=(*goal.replaced, "home"))
        elif train.phase == "arrived" and self._registers(line, train):
            move(turn, start, "last vehicle")
            turn.set(goal, buzzer="arrival")
            turn.emit("indication", "arrived", "", goal.id, heard_at=[goal.id])

    def _registers(self, line: Line, train: Train) -> bool:
        """The last vehicle track circuit proves nothing once the home lever has gone back under the train."""
        start, goal = line.ends[train.end], line.goal(train)
        expected = may(line, start, "last vehicle") and section(line, start).signalled == train.id
        return (
            expected
            and not faults.has(goal, "no-arrival")
            and "home" in goal.replaced
            and (goal is not start or self.receives_back(start))
        )
