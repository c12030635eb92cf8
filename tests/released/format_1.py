"""What the first release stored: tests/fixtures/format-1, whose make.py says how each run was worked."""

import json
from pathlib import Path

from assessments.models import Attempt
from blockworks.models import Run

FOLDER = Path(__file__).parents[1] / "fixtures" / "format-1"
BACKUP = FOLDER / "backup.zip"
STORED = json.loads((FOLDER / "marks.json").read_text())
ENDED = [name for name, stored in STORED.items() if stored["ended"]]
UNDER_WAY = [name for name in STORED if name not in ENDED]
MARKS = {name: STORED[name]["marks"] for name in ENDED}


def run_of(name):
    return Run.objects.get(pk=STORED[name]["run"])


def attempt_of(name, seat="X"):
    return Attempt.objects.get(seat__run=STORED[name]["run"], seat__letter=seat)


def marks_now():
    """In the shape of `MARKS`."""
    columns = ("score", "procedure", "register", "passed", "finished", "criticals", "began")
    return {
        name: {
            attempt.seat.letter: {column: getattr(attempt, column) for column in columns}
            | {"findings": len(attempt.result["findings"])}
            for attempt in Attempt.objects.filter(seat__run=STORED[name]["run"])
        }
        for name in ENDED
    }
