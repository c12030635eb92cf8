"""The snapshot of a drill that a run stores."""

from blockworks.datafiles import Format, Indexable
from blockworks.railway.layout import Opening

from .conduct import Conduct
from .drills import DrillWorking, Epilogue
from .faults import RevealedFault
from .tables import Table

FORMAT = 2


class CastWorking(DrillWorking, frozen=True, kw_only=True):
    """A working with this run's train number, and the seat that has each of its table's roles."""

    train: str
    seats: dict[str, str]
    # Its train's Is line clear, where that goes by the kind of train.
    code: str = ""
    # Its steps' key in the snapshot's `tables`.
    key: str = ""


class Snapshot(Opening, Indexable, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """All that a run needs in order to be worked, marked and replayed, whatever later happens to the files."""

    format: int = FORMAT
    workings: tuple[CastWorking, ...]
    tables: dict[str, Table]
    conduct: Conduct
    following: CastWorking | None = None
    fault: RevealedFault | None = None
    epilogue: Epilogue | None = None
    # The key of the instructor's own drill that it was made from.
    own: str | None = None


class InjectedPlan(Format, frozen=True, kw_only=True):
    """What takes the place of a snapshot's own when an instructor puts a fault in. The log stores it."""

    format: int = 1
    workings: tuple[CastWorking, ...]
    tables: dict[str, Table]
    following: CastWorking | None = None
    fault: RevealedFault | None = None
