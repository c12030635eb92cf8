from django.core.files.uploadedfile import SimpleUploadedFile

from assessments.instructor.custom_drills.models import OwnDrill
from tests.access.rule import INSTRUCTORS, Rule
from tests.access.world import DRILL

AUTHOR = {"instructor"}


def drill(world):
    return [OwnDrill.objects.create(owner=world.instructor, title="Ours", base=DRILL).pk]


def upload(world):
    text = f'{{"format": "blockworks-drill", "version": 1, "title": "Ours", "drill": "{DRILL}"}}'
    return {"file": SimpleUploadedFile("ours.json", text.encode())}


RULES = {
    "own-drills": Rule(INSTRUCTORS),
    "own-drill-new": [Rule(INSTRUCTORS), Rule(INSTRUCTORS, post={"base": DRILL, "title": "New"})],
    "own-drill-import": Rule(INSTRUCTORS, post=upload),
    "own-drill-edit": [Rule(AUTHOR, drill), Rule(AUTHOR, drill, post={"base": DRILL, "title": "New"})],
    "own-drill-try": Rule(AUTHOR, drill, post={"seat": "X", "mode": "learn"}),
    "own-drill-export": Rule(AUTHOR, drill),
    "own-drill-delete": [Rule(AUTHOR, drill), Rule(AUTHOR, drill, post={})],
}
