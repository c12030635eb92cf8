"""An instrument's manifest, with types for the parts that `blockworks` leaves unread."""

from blockworks.instruments.manifest import Manifest, SharedDrill

from .drills import Variant
from .tables import StepChange


class FullSharedDrill(SharedDrill, frozen=True, kw_only=True):
    """What a drill in the rule book's folder needs to know about this family."""

    variants: dict[str, Variant] = {}


class FullManifest(Manifest, frozen=True, kw_only=True):
    """A family of instruments."""

    shared_drills: dict[str, FullSharedDrill] = {}
    # By table, and then by step.
    table_changes: dict[str, dict[str, StepChange]] = {}
