"""Reading a result that an earlier scorer stored. Its marks stay as they were until it is marked again."""

from msgspec.structs import replace

from assessments.content.formats.results import SeatResult
from assessments.content.upgrades import NewerFormat
from assessments.scoring.version import VERSION
from blockworks.datafiles import Format, Plain, from_json


class _Marker(Format, frozen=True, kw_only=True, forbid_unknown_fields=False):
    scorer: int = 1


def read_result(result: SeatResult | Plain) -> SeatResult:
    """A seat's result just as it was stored. Raises `NewerFormat`."""
    if not isinstance(result, SeatResult) and (scorer := from_json(result, _Marker).scorer) > VERSION:
        raise NewerFormat(
            f"This result is from scorer {scorer}, and this release has {VERSION}. Upgrade Blockworks to open it."
        )
    return from_json(result, SeatResult)


def upgraded_result(result: SeatResult | Plain) -> SeatResult:
    """A seat's result with `scorer`, `void` and `failed_by`. Raises `NewerFormat`.

    Version 1 is given no `completed` or `particulars`, so that a waiver keeps to that version's arithmetic.
    """
    found = read_result(result)
    failed_by = _failed_by(found) if found.failed_by is None else found.failed_by
    return replace(found, scorer=found.scorer or 1, void=bool(found.void), failed_by=failed_by)


def _failed_by(result: SeatResult) -> tuple[str, ...]:
    """A result does not hold its pass mark, so that is named only where nothing else explains a failure."""
    if result.passed:
        return ()
    critical = any(each.severity == "critical" for each in result.counted)
    causes = {"critical": critical, "unfinished": not result.finished}
    return tuple(cause for cause, holds in causes.items() if holds) or ("pass-mark",)
