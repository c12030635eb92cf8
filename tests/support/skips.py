"""A skip is said plainly, and under CI it fails the run."""

import os
from collections import Counter

import pytest


def in_ci():
    return os.environ.get("CI", "").lower() not in ("", "0", "false")


def skipped(config):
    reporter = config.pluginmanager.get_plugin("terminalreporter")  # A parallel worker has none.
    return reporter.stats.get("skipped", []) if reporter else []


def pytest_sessionfinish(session):
    if in_ci() and session.exitstatus == pytest.ExitCode.OK and skipped(session.config):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


def pytest_terminal_summary(terminalreporter, config):
    reasons = Counter(report.longrepr[2].removeprefix("Skipped: ") for report in skipped(config))
    if not reasons:
        return
    terminalreporter.section("some tests did not run", yellow=True)
    for reason, count in reasons.items():
        terminalreporter.line(f"{count} skipped: {reason}")
    if in_ci():
        terminalreporter.line("FAILED: in CI a skip is a failure.", red=True)
