"""What the rest of the railway asks of a block instrument. Each type answers only what concerns it."""

from blockworks.datafiles import Format

from .. import faults
from ..line import End, Line, Train
from ..turn import Act, Refused, Turn
from ..words import _
from .diagram import Diagram


class Controls(Format, frozen=True, kw_only=True):
    """What an instrument has on its face, as its manifest declares."""

    # The acts, beyond key and bell, that it has a control for.
    verbs: tuple[str, ...] = ()
    # Buttons that go down with the plunger, and the one that a transcript's prolonged beat takes for granted.
    buttons: tuple[str, ...] = ()
    usual_button: str = ""
    switches: tuple[str, ...] = ()
    has_key: bool = True
    # Its levers. The first admits a train to the section.
    signals: tuple[str, ...] = ("lss", "home")


class Machine:
    def __init__(self, controls: Controls) -> None:
        self.controls = controls

    def diagram(self) -> Diagram:
        raise NotImplementedError

    def turn_switch(self, turn: Turn, act: Act) -> None:
        raise NotImplementedError

    def turn_handle(self, turn: Turn, act: Act) -> None:
        raise NotImplementedError

    def withdraw(self, turn: Turn, act: Act) -> None:
        raise NotImplementedError

    def token_inserted(self, turn: Turn, end: End) -> None:
        """A token has gone in at this end."""

    def needle(self, line: Line, end: End, incoming: bool) -> str:
        return "left" if incoming else "right"

    def face(self, line: Line, end: End) -> dict[str, object]:
        """What it shows beyond, or in place of, the view common to all."""
        return {}

    def frees_lss(self, line: Line, end: End) -> bool:
        return end.handle == "tgt"

    def check_lever(self, line: Line, end: End, signal: str) -> None:
        """Raises Refused if the signal may not be cleared."""
        if signal == "lss" and not self.frees_lss(line, end) and not faults.has(end, "free signal lss off"):
            raise Refused(
                "lss", _("The last stop signal is locked until the instrument shows Train Going To.")
            )

    def frees_key(self, line: Line, end: End, lock: str) -> bool:
        return False

    def beat(self, turn: Turn, end: End) -> bool:
        """The plunger has gone down. True if that silenced a buzzer."""
        return False

    def is_setting(self, button: str) -> bool:
        """Whether a lone beat with this button works the instrument, and so is no bell signal."""
        return False

    def held(self, turn: Turn, end: End) -> None:
        """The plunger is being held, with `end.button`."""

    def lever_moved(self, turn: Turn, end: End, signal: str) -> None:
        """A lever has been pulled or put back."""

    def train_moved(self, turn: Turn, train: Train) -> None:
        """A train of this section has reached `train.phase`."""
