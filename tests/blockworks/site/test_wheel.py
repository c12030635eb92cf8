"""What an installed copy holds."""

from pathlib import Path
from zipfile import ZipFile

from hatchling.builders.wheel import WheelBuilder

from blockworks import instruments, rulebooks

ROOT = Path(__file__).parents[3]


def test_the_wheel_has_every_instruments_files_and_no_developers_tools(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with ZipFile(wheel) as archive:
        shipped = set(archive.namelist())
    folders = [each.folder for each in (*instruments.families().values(), *rulebooks.by_id().values())]
    files = [path for folder in folders for path in folder.rglob("*.*") if path.suffix != ".pyc"]
    assert {path.suffix for path in files} >= {".py", ".yaml", ".html", ".js", ".css"}
    assert {path.relative_to(ROOT).as_posix() for path in files} - shipped == set()
    assert "blockworks/site/shipped/templates/desk/desk.html" in shipped
    assert [name for name in shipped if name.startswith(("devtools/", "tests/", "bench/"))] == []
