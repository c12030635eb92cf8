"""Programs written against the first release still find their modules, functions and tasks."""

import inspect
import subprocess
import sys
from importlib import import_module
from itertools import takewhile
from pathlib import Path

import pytest

from assessments.models import Attempt
from blockworks.site.celery import app
from tests.released.format_1 import FOLDER, attempt_of

MODULES = (FOLDER / "modules.txt").read_text().split()
NAMES = [line.split() for line in (FOLDER / "names.txt").read_text().splitlines() if not line.startswith("#")]
TASKS = (
    "assessments.tasks.mark_run",
    "assessments.records.tasks.print_registers",
    "assessments.review.tasks.rescore",
)


def test_every_released_module_imports():
    missing = []
    for name in MODULES:
        try:
            import_module(name)
        except ImportError as error:
            missing.append(f"{name}: {error}")
    assert missing == []


@pytest.mark.parametrize("line", NAMES, ids=lambda line: line[0])
def test_a_released_name_takes_the_same_arguments(line):
    module, _, name = line[0].partition(":")
    found, parameters = getattr(import_module(module), name), line[1:]
    assert callable(found)
    if not parameters or parameters[0].startswith("*"):
        return
    signature, unnamed = inspect.signature(found), []
    if "/" in parameters:
        unnamed, parameters = parameters[: parameters.index("/")], parameters[parameters.index("/") + 1 :]
    positional = [each.rstrip("=") for each in takewhile(lambda each: each[0] != "*", parameters)]
    assert list(signature.parameters)[len(unnamed) :][: len(positional)] == positional
    named = [each for each in parameters if each[0] != "*"]
    for given in (named, [each for each in named if not each.endswith("=")]):
        signature.bind(*unnamed, **{each.rstrip("="): None for each in given})


def test_an_old_path_gives_the_module_itself():
    assert import_module("blockworks.live.door") is import_module("blockworks.live.log_writer")


def test_a_name_that_never_existed_is_still_an_error():
    with pytest.raises(ModuleNotFoundError, match=r"assessments\.school\.nothing"):
        import_module("assessments.school.nothing")


@pytest.mark.parametrize(
    "statement",
    [
        "from assessments.drills import catalogue, own, shelves",
        "from assessments import procedures",
        "from blockworks.railway.instruments import daido, diagrams",
        "from trainees.rosters.faults import RosterError",
    ],
)
def test_an_old_path_works_as_a_programs_first_import(statement):
    done = subprocess.run(
        [sys.executable, "-c", statement], cwd=Path(__file__).parents[2], capture_output=True
    )
    assert (done.returncode, done.stderr) == (0, b"")


def test_a_task_that_was_queued_under_its_released_name_runs(instructor):
    app.loader.import_default_modules()
    assert set(TASKS) <= set(app.tasks)
    seat = attempt_of("waiver").seat
    seat.attempt.amendments.all().delete()
    Attempt.objects.filter(seat=seat).delete()
    app.signature(TASKS[0], args=[str(seat.run_id)]).apply().get()
    assert Attempt.objects.filter(seat=seat).exists()
