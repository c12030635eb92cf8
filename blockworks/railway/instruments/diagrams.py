"""The page of state diagrams, drawn in Mermaid from the tables that the instruments work by."""

from collections.abc import Iterable, Mapping

from . import TYPES, daido, handle, key_token, neale, push_button, tokenless
from .base import Instrument
from .indication import Setting

# From, to, and what brings it about.
Arrow = tuple[str, str, str]

POSITIONS = {"closed": "Line Closed", "tgt": "Train Going To", "tcf": "Train Coming From"}
BLOCKS = {
    "": "No line clear",
    "given": "Line clear given",
    "on-line": "Train On Line",
    "arrived": "Train arrived",
    "cancelling": "Time release running",
    "free": "Free",
}
INTRODUCTION = """# The instruments' states

`manage.py diagrams` writes this page from the tables in `blockworks/railway/instruments/`, so change those and run it again.

The diagrams show a sound instrument; a [failure](failures.md) can jam a move or free a lock. Both ends are alike. The
locks are tried in the order listed, and the first that holds gives the refusal."""


def handle_arrows() -> list[Arrow]:
    return [
        (origin, goal, f"turn, far handle at {POSITIONS[far]}" if far else "turn")
        for (origin, goal), far in handle.MOVES.items()
    ]


def setting_arrows(settings: Mapping[str, Setting], verb: str) -> list[Arrow]:
    """As one end sees them: its own settings, and what the far end's do to it."""
    opposite = {each.near: each.far for each in settings.values()}
    opposite |= {far: near for near, far in opposite.items()}
    causes: dict[tuple[str, str], list[str]] = {}
    for name, setting in settings.items():
        for origin in setting.origins:
            causes.setdefault((origin, setting.near), []).append(f"{verb} {name} here")
            causes.setdefault((opposite[origin], setting.far), []).append(f"{verb} {name} at the far end")
    return [
        (origin, goal, " or ".join(sorted(each, reverse=True))) for (origin, goal), each in causes.items()
    ]


def block_arrows(without: str = "") -> list[Arrow]:
    return [
        (origin, goal, name)
        for name, (origins, goal) in tokenless.BLOCK.items()
        for origin in origins
        if name != without
    ]


def machines() -> dict[type[Instrument], tuple[str, handle.Locks, dict[str, list[Arrow]]]]:
    """Each type's title, its locks, and the arrows of each part that has states."""
    return {
        neale.Neale: ("Neale's token instrument", neale.LOCKS, {"Handle": handle_arrows()}),
        daido.Daido: (
            "Daido's tokenless instrument",
            daido.LOCKS,
            {"Handle": handle_arrows(), "Section": block_arrows()},
        ),
        push_button.PushButton: (
            "Push button tokenless instrument",
            push_button.LOCKS,
            {
                "Indication": setting_arrows(push_button.SETTINGS, "press"),
                "Section": block_arrows("S-1 back"),
            },
        ),
        key_token.KeyToken: (
            "Tyer's key token instrument",
            key_token.LOCKS,
            {"Pointer": setting_arrows(key_token.SETTINGS, "token")},
        ),
    }


def _id(state: str) -> str:
    return state.replace("-", "_") or "none"


def _diagram(arrows: list[Arrow]) -> str:
    names = POSITIONS | BLOCKS
    states = list(dict.fromkeys(state for origin, goal, _cause in arrows for state in (origin, goal)))
    lines = [
        *(f'state "{names[state]}" as {_id(state)}' for state in states),
        f"[*] --> {_id(states[0])}",
        *(f"{_id(origin)} --> {_id(goal)}: {cause}" for origin, goal, cause in arrows),
    ]
    return "\n".join(["```mermaid", "stateDiagram-v2", *(f"    {line}" for line in lines), "```"])


def _locks(locks: handle.Locks) -> str:
    rows = (f"| `{name}` | {reason % {'far': 'the far end'}} |" for name, (_holds, reason) in locks.items())
    return "\n".join(["| Lock | Refusal |", "|---|---|", *rows])


def _paragraphs() -> Iterable[str]:
    yield INTRODUCTION
    for kind in dict.fromkeys(type(each) for each in TYPES.values()):
        title, locks, parts = machines()[kind]
        yield f"## {title}"
        for part, arrows in parts.items():
            yield from (f"### {part}", _diagram(arrows))
        yield from ("### Locks", _locks(locks))


def page() -> str:
    return "\n\n".join(_paragraphs()) + "\n"
