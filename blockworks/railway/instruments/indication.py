"""An indication that one end sets at both, on an instrument with no handle. `End.handle` holds it."""

from typing import Any, NamedTuple

from ..line import End
from ..turn import Turn


class Setting(NamedTuple):
    """What this end must show beforehand, and what each end shows afterwards."""

    origins: tuple[str, ...]
    near: str
    far: str


def show(turn: Turn, end: End, setting: Setting, **details: Any) -> None:
    turn.set(end, handle=setting.near)
    turn.set(turn.line.far(end), handle=setting.far)
    turn.emit("indication", setting.near, "", end.id, heard_at=[end.id, end.far], **details)
