"""A detour as a rule book lists it, and one that has opened in a run."""

from dataclasses import dataclass, field
from enum import StrEnum

from ..deeds import Deed
from ..steps import Data, Step, Working


class Effect(StrEnum):
    """What becomes of the main table."""

    NONE = ""
    CANCEL = "cancel"
    REFUSE = "refuse"
    OBSTRUCT = "obstruct"
    DESCRIBE = "describe"
    SUSPEND = "suspend"
    RESUME = "resume"
    FOLLOW = "follow"


@dataclass(frozen=True, slots=True)
class Needless:
    """The finding for opening it with no cause."""

    severity: str
    rule: str
    text: str
    why: str


@dataclass(frozen=True, slots=True)
class Detour:
    id: str
    opened_by: list[str]
    when: list[str]
    opener: str
    table: str = ""
    lifted_by: str = ""
    effect: Effect = Effect.NONE
    takes_effect: list[str] = field(default_factory=list)
    forced_by: str = ""
    needless: Needless | None = None

    @classmethod
    def from_json(cls, data: Data) -> "Detour":
        needless = Needless(**data["needless"]) if "needless" in data else None
        return cls(**{**data, "effect": Effect(data.get("effect", "")), "needless": needless})


@dataclass(eq=False, slots=True)
class Opened:
    detour: Detour
    deed: Deed
    working: Working
    # The main working whose train it stops, and the working that lifts it.
    main: Working | None
    lifting: Working | None = None
    is_needless: bool = False
    # It has neither taken effect nor lapsed.
    is_pending: bool = True
    # The step that was due from its opener instead.
    instead_of: Step | None = None
