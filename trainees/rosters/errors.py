"""The limits on a roster, and how one is refused."""

from django.utils.translation import gettext as _

MOST_BYTES = 1024**2
MOST_UNPACKED_BYTES = 10 * 1024**2
MOST_TRAINEES = 2000
# Blank and title rows count here.
MOST_ROWS = 10_000
MOST_COLUMNS = 100
FAULTS_SHOWN = 30


class RosterError(Exception):
    """Everything found wrong, so that one round of corrections is enough."""

    def __init__(self, *faults: str) -> None:
        self.faults = list(faults[:FAULTS_SHOWN])
        if len(faults) > FAULTS_SHOWN:
            self.faults.append(_("And %(count)s more.") % {"count": len(faults) - FAULTS_SHOWN})
        super().__init__("\n".join(self.faults))


def at_row(row: int, cause: str) -> str:
    """Row 0 is a trainee typed into a form."""
    if not row:
        return cause
    return _("Row %(row)s: %(cause)s") % {"row": row, "cause": cause}


def too_many_rows() -> RosterError:
    return RosterError(
        _("A roster may have at most %(most)s rows, blank ones included.") % {"most": MOST_ROWS}
    )
