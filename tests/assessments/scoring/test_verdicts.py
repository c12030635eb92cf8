"""Runs that stray from the tables, each with the verdict that the manual gives it. The verdicts are model-labelled."""

import re
from pathlib import Path

import pytest

from assessments.transcripts.play import report

RUNS = sorted(Path(__file__).with_name("verdicts").glob("*.txt"))


def holds(seat, expectation, value):
    findings = [each for each in seat["findings"] if each["area"] != "register"]
    dangers = [each["kind"] for each in findings if each["severity"] == "critical"]
    match expectation:
        case "clean":
            return not findings and seat["procedure"] == 100
        case "safe":
            return not dangers
        case "critical":
            return bool(dangers) and value in ("*", *dangers)
        case "faulted":
            return any(each["severity"] != "minor" for each in findings)
        case "passes":
            return seat["passed"]
        case "fails":
            # Most of these runs write no register, which alone would fail them.
            return bool({"critical", "vital"} & set(seat["failed_by"]))
        case "at-most":
            return len(findings) <= int(value)
    raise ValueError(expectation)


@pytest.mark.parametrize("path", RUNS, ids=lambda path: path.stem)
def test_the_run_gets_its_verdict(path):
    text = path.read_text(encoding="utf-8")
    expectations, seats = (
        re.findall(r"^# expect (\w) (\S+) ?(\S*)", text, re.MULTILINE),
        report(text)["seats"],
    )
    assert expectations
    assert [each for each in expectations if not holds(seats[each[0]], *each[1:])] == []
