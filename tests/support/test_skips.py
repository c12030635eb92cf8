import os
import subprocess
import sys

import pytest

from tests.support.server import MANAGE


@pytest.mark.parametrize(("ci", "status"), [("", 0), ("1", 1)])
def test_a_missing_chromium_is_said_plainly_and_fails_only_in_ci(tmp_path, ci, status):
    (tmp_path / "test_one.py").write_text("def test_one(browser): pass")
    plugins = ["-p", "tests.support.skips", "-p", "tests.support.browser"]
    env = {"CI": ci, "BLOCKWORKS_CHROMIUM": str(tmp_path / "none"), "PYTHONPATH": str(MANAGE.parent)}
    result = subprocess.run(
        [sys.executable, "-m", "pytest", *plugins],
        cwd=tmp_path,
        env=os.environ | env | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
        capture_output=True,
        text=True,
    )
    assert "1 skipped: Chromium was not found" in result.stdout
    assert result.returncode == status
