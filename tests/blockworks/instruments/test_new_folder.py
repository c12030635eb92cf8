"""An instrument is one folder: a copy of one works under its new name, with nothing else edited."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from blockworks import instruments
from tests.support.server import environment

ROOT = Path(__file__).parents[3]
pytestmark = pytest.mark.slow


@pytest.mark.parametrize("family", instruments.families())
def test_a_copied_folder_has_its_desk_tour_course_and_drills(family, tmp_path):
    checkout, ignored = tmp_path / "checkout", shutil.ignore_patterns(".*", "node_modules", "tests", "docs")
    shutil.copytree(ROOT, checkout, ignore=ignored)
    original = instruments.families()[family].folder
    shutil.copytree(original, checkout / "blockworks" / "instruments" / "new_type")
    done = subprocess.run(
        [sys.executable, Path(__file__).with_name("use_the_copy.py"), family, "new-type"],
        cwd=checkout,
        env=environment(
            tmp_path / "data", PYTHONPATH=str(checkout), DJANGO_SETTINGS_MODULE="blockworks.site.settings"
        ),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert "new-type" in done.stdout
