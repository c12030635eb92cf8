"""The marks in force: the scorer's result, with an instructor's waivers and added findings."""

import hashlib
import json
from collections import Counter
from collections.abc import Collection, Iterable

from msgspec.structs import replace

from assessments.attempts.upgrades import upgraded_result
from assessments.content.formats.results import Rubric, SeatResult, StoredFinding
from assessments.scoring.assess import verdict
from blockworks.datafiles import Plain, from_json, plain

# How many were right, and how many due.
Count = tuple[int, int]


def keys(findings: Iterable[StoredFinding | Plain]) -> list[str]:
    """A name for each finding that outlasts a change of rubric, wording or order."""
    seen: Counter[str] = Counter()
    names = []
    for each in (from_json(finding, StoredFinding) for finding in findings):
        facts = [each.area, each.kind, each.table, each.step, each.event, plain(each.named("column"))]
        digest = hashlib.sha256(json.dumps(facts, sort_keys=True).encode()).hexdigest()[:20]
        seen[digest] += 1
        names.append(each.added or f"{digest}-{seen[digest]}")
    return names


def as_scored(result: SeatResult) -> SeatResult:
    """The scorer's findings and counts, without anyone's amendments."""
    return replace(
        result,
        findings=tuple(replace(each, waived=False) for each in result.findings if not each.added),
        entries=result.entries_scored or result.entries,
        particulars=result.particulars_scored or result.particulars,
    )


def _shares(scored: SeatResult) -> dict[int, float]:
    """How many entries each register finding cost, by its place among the findings."""
    shares: dict[int, float] = {}
    notes = []
    for place, finding in enumerate(scored.findings):
        if finding.area != "register":
            continue
        if finding.due and isinstance(count := finding.due.params.get("count"), int) and count:
            shares[place] = count
        elif finding.severity == "minor":
            shares[place] = 1
        else:
            notes.append(place)
    # A missing note does not say how many entries it held: such notes share what is left.
    right, due = scored.entries
    left = max(0, due - right - sum(shares.values()))
    return shares | {place: left / len(notes) for place in notes}


def _recounted(scored: Count, gained: int) -> tuple[Count, Count | None]:
    """The count in force and, if that differs, the one that was scored."""
    right, due = scored
    now = max(0, min(right + gained, due))
    return (now, due), None if now == right else scored


def in_force(
    scored: SeatResult, rubric: Rubric, waived: Collection[str], added: Iterable[StoredFinding]
) -> SeatResult:
    listed = [*scored.findings, *added]
    findings = tuple(
        replace(each, waived=True) if key in waived else each
        for key, each in zip(keys(listed), listed, strict=True)
    )
    gained = round(sum(share for place, share in _shares(scored).items() if findings[place].waived))
    gained -= sum(each.area == "register" for each in findings if each.added and not each.waived)
    now, before = _recounted(scored.entries, gained)
    result = replace(scored, findings=findings, entries=now, entries_scored=before)
    if scored.particulars is not None:
        now, before = _recounted(
            scored.particulars, sum(each.particulars for each in findings if each.waived)
        )
        result = replace(result, particulars=now, particulars_scored=before)
    return verdict(result, rubric)


def marks(result: SeatResult | Plain) -> dict[str, object]:
    """The fields of an `Attempt` that follow from its result."""
    found = upgraded_result(result)
    return {
        "score": found.score,
        "procedure": found.procedure,
        "register": found.register,
        "passed": found.passed,
        "finished": found.finished,
        "began": found.began,
        "void": found.void,
        "scorer": found.scorer,
        "criticals": sum(each.severity == "critical" for each in found.counted),
        "cause": next(iter(found.failed_by or ()), ""),
    }
