"""The marks in force: the scorer's result, with an instructor's waivers and added findings."""

import hashlib
import json
from collections import Counter
from collections.abc import Collection, Iterable
from typing import Any

from assessments.attempts.upgrades import upgraded_result
from assessments.scoring.assess import verdict

Json = dict[str, Any]

MARKS = ("score", "procedure", "register", "passed", "finished", "began", "void", "scorer")
# The scorer's [right, due] counts. One that an amendment changed is also kept as it was, with "_scored".
COUNTS = ("entries", "particulars")


def keys(findings: Iterable[Json]) -> list[str]:
    """A name for each finding that outlasts a change of rubric, wording or order."""
    seen: Counter[str] = Counter()
    names = []
    for finding in findings:
        column = (finding["happened"] or {}).get("params", {}).get("column")
        facts = [finding[name] for name in ("area", "kind", "table", "step", "event")]
        digest = hashlib.sha256(json.dumps([*facts, column], sort_keys=True).encode()).hexdigest()[:20]
        seen[digest] += 1
        names.append(finding.get("added") or f"{digest}-{seen[digest]}")
    return names


def as_scored(result: Json) -> Json:
    """The scorer's findings and counts, without anyone's amendments."""
    findings = [
        {name: value for name, value in finding.items() if name != "waived"}
        for finding in result["findings"]
        if not finding.get("added")
    ]
    counts = {name: result.get(f"{name}_scored", result[name]) for name in COUNTS if name in result}
    return {**result, "findings": findings, **counts}


def _shares(scored: Json) -> dict[int, float]:
    """How many entries each register finding cost, by its place among the findings."""
    shares: dict[int, float] = {}
    notes = []
    for place, finding in enumerate(scored["findings"]):
        if finding["area"] != "register":
            continue
        if finding["severity"] == "minor":
            shares[place] = 1
        elif count := (finding["due"] or {}).get("params", {}).get("count"):
            shares[place] = int(count)
        else:
            notes.append(place)
    # A missing note does not say how many entries it held: such notes share what is left.
    right, due = scored["entries"]
    left = max(0, due - right - sum(shares.values()))
    return shares | {place: left / len(notes) for place in notes}


def _recounted(result: Json, name: str, gained: int) -> Json:
    right, due = result[name]
    now = max(0, min(right + gained, due))
    rest = {key: value for key, value in result.items() if key != f"{name}_scored"}
    return rest if now == right else rest | {name: [now, due], f"{name}_scored": [right, due]}


def in_force(scored: Json, rubric: Json, waived: Collection[str], added: Iterable[Json]) -> Json:
    findings = [*scored["findings"], *added]
    findings = [
        {**finding, "waived": True} if key in waived else finding
        for key, finding in zip(keys(findings), findings, strict=True)
    ]
    counted = [finding for finding in findings if not finding.get("waived")]
    entries = round(sum(share for place, share in _shares(scored).items() if findings[place].get("waived")))
    entries -= sum(finding["area"] == "register" for finding in counted if finding.get("added"))
    result = _recounted({**scored, "findings": findings}, "entries", entries)
    if "particulars" in scored:
        particulars = sum(finding.get("particulars", 0) for finding in findings if finding.get("waived"))
        result = _recounted(result, "particulars", particulars)
    return result | verdict(counted, result, rubric)


def marks(result: Json) -> Json:
    """The fields of an `Attempt` that follow from its result."""
    result = upgraded_result(result)
    criticals = sum(each["severity"] == "critical" and not each.get("waived") for each in result["findings"])
    cause = next(iter(result["failed_by"]), "")
    return {name: result[name] for name in MARKS} | {"criticals": criticals, "cause": cause}
