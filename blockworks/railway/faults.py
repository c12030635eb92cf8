"""What can go wrong with an instrument. A fault shows only as its symptom.

`End.faults` maps a fault's name to the words for its symptom, if it has any:

    jam <act>     that act is refused            free <act>    its locks do not hold
    dead-line     no beat reaches the far end    garbled       the far bell rings a beat too many
    dead-needle   the galvanometer stays still   no-token      the handle turns but no token drops
    no-replace    the last stop signal stays OFF behind a train
    no-tol, no-tol-buzzer, no-arrival, no-release    a track circuit, buzzer or time release does not respond
    shows <part>  damage that the drawing shows: glass, window, battery, seal
"""

from .line import End, Line
from .turn import Refused

# Those above that are one word.
NAMES = (
    "dead-line",
    "garbled",
    "dead-needle",
    "no-token",
    "no-replace",
    "no-tol",
    "no-tol-buzzer",
    "no-arrival",
    "no-release",
)


def has(end: End, fault: str) -> bool:
    return fault in end.faults


def check_jam(end: End, act: str) -> None:
    if symptom := end.faults.get(f"jam {act}"):
        raise Refused("fault", symptom)


def damage(end: End) -> list[str]:
    return [name.removeprefix("shows ") for name in end.faults if name.startswith("shows ")]


def on_the_wire(line: Line, end: End) -> dict[str, bool]:
    """What a faulty line does to a beat sent from this end, for its event."""
    both = {*end.faults, *line.far(end).faults}
    return {key: True for key, fault in (("lost", "dead-line"), ("garbled", "garbled")) if fault in both}
