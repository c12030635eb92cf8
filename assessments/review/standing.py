"""The marks in force: the scorer's result, with an instructor's waivers and added findings."""

import hashlib
import json
from collections import Counter
from collections.abc import Collection, Iterable
from typing import Any

from assessments.scoring.assess import verdict

Json = dict[str, Any]

MARKS = ("score", "procedure", "register", "passed", "finished")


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
    """The scorer's findings and count of entries, without anyone's amendments."""
    findings = [
        {name: value for name, value in finding.items() if name != "waived"}
        for finding in result["findings"]
        if not finding.get("added")
    ]
    return {**result, "findings": findings, "entries": result.get("entries_scored", result["entries"])}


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


def in_force(scored: Json, rubric: Json, waived: Collection[str], added: Iterable[Json]) -> Json:
    findings = [*scored["findings"], *added]
    findings = [
        {**finding, "waived": True} if key in waived else finding
        for key, finding in zip(keys(findings), findings, strict=True)
    ]
    counted = [finding for finding in findings if not finding.get("waived")]
    right, due = scored["entries"]
    right += round(sum(share for place, share in _shares(scored).items() if findings[place].get("waived")))
    right -= sum(finding["area"] == "register" for finding in counted if finding.get("added"))
    result = {**scored, "findings": findings, "entries": [max(0, min(right, due)), due]}
    result.pop("entries_scored", None)
    if result["entries"] != list(scored["entries"]):
        result["entries_scored"] = scored["entries"]
    return result | verdict(counted, result, rubric)


def marks(result: Json) -> Json:
    """The fields of an `Attempt` that follow from its result."""
    criticals = sum(each["severity"] == "critical" and not each.get("waived") for each in result["findings"])
    return {name: result[name] for name in MARKS} | {"criticals": criticals}
