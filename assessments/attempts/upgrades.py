"""Reading a result that an earlier scorer stored. Its marks stay as they were until it is marked again."""

from typing import Any

from assessments.content.upgrades import NewerFormat
from assessments.scoring.version import VERSION

Json = dict[str, Any]


def upgraded_result(result: Json) -> Json:
    """A seat's result with `scorer`, `void` and `failed_by`. Raises `NewerFormat`.

    Version 1 is given no `completed` or `particulars`, so that a waiver keeps to that version's arithmetic.
    """
    scorer = result.get("scorer", 1)
    if scorer > VERSION:
        raise NewerFormat(
            f"This result is from scorer {scorer}, and this release has {VERSION}. Upgrade Blockworks to open it."
        )
    if "failed_by" not in result:
        result = result | {"failed_by": _failed_by(result)}
    return {"scorer": scorer, "void": False} | result


def _failed_by(result: Json) -> list[str]:
    """A result does not hold its pass mark, so that is named only where nothing else explains a failure."""
    if result["passed"]:
        return []
    critical = any(each["severity"] == "critical" and not each.get("waived") for each in result["findings"])
    causes = {"critical": critical, "unfinished": not result["finished"]}
    return [cause for cause, holds in causes.items() if holds] or ["pass-mark"]
