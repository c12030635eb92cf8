"""A detour that has opened in a run."""

from dataclasses import dataclass

from assessments.content.formats.conduct import Detour

from ..deeds import Deed
from ..steps import Step, Working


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
