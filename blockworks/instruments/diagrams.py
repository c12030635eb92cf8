"""The page of state diagrams, drawn in Mermaid from the tables that the instruments work by."""

from collections.abc import Iterable

from blockworks import instruments
from blockworks.railway.instruments import handle
from blockworks.railway.instruments.base import Machine
from blockworks.railway.instruments.diagram import POSITIONS, Arrow, Diagram

MACHINES = {id: instruments.machine(id) for id in instruments.by_id()}
BLOCKS = {
    "": "No line clear",
    "given": "Line clear given",
    "on-line": "Train On Line",
    "arrived": "Train arrived",
    "cancelling": "Time release running",
    "free": "Free",
}
INTRODUCTION = """# The instruments' states

Each instrument has a diagram of its moves and a table of its locks. Take Neale's handle, at Line Closed. The diagram says
that it turns to Train Going To only while the far handle is at Train Coming From. The table says what else can hold it:
if the station master's key is out, the `key` lock refuses the turn, and the desk shows the sentence beside it.

The locks are tried in the order listed, and the first that holds gives the refusal. Both ends are alike. The diagrams
show a sound instrument, and a [failure](failures.md) can jam a move or free a lock.

`manage.py diagrams` writes this page from the tables in each instrument's `machine.py`, so change those and run it again."""


def machines() -> dict[type[Machine], Diagram]:
    return {type(each): each.diagram() for each in MACHINES.values()}


def _id(state: str) -> str:
    return state.replace("-", "_") or "none"


def _diagram(arrows: list[Arrow]) -> str:
    names = POSITIONS | BLOCKS
    states = list(dict.fromkeys(state for origin, goal, _cause in arrows for state in (origin, goal)))
    lines = [
        *(f'state "{names.get(state, state)}" as {_id(state)}' for state in states),
        f"[*] --> {_id(states[0])}",
        *(f"{_id(origin)} --> {_id(goal)}: {cause}" for origin, goal, cause in arrows),
    ]
    return "\n".join(["```mermaid", "stateDiagram-v2", *(f"    {line}" for line in lines), "```"])


def _locks(locks: handle.Locks) -> str:
    rows = (f"| `{name}` | {reason % {'far': 'the far end'}} |" for name, (_holds, reason) in locks.items())
    return "\n".join(["| Lock | Refusal |", "|---|---|", *rows])


def _paragraphs() -> Iterable[str]:
    yield INTRODUCTION
    for title, locks, parts in machines().values():
        yield f"## {title}"
        for part, arrows in parts.items():
            yield from (f"### {part}", _diagram(arrows))
        yield from ("### Locks", _locks(locks))


def page() -> str:
    return "\n\n".join(_paragraphs()) + "\n"
