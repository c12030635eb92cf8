from assessments.instructor.records.models import Batch
from tests.access.rule import SIGNED_IN, STAFF, Rule


def group(world):
    return [world.attempt.seat.run.in_class.group_id]


def trainee(world):
    return [*group(world), world.owner.pk]


def batch(world):
    made = Batch.objects.create(group=world.group, seats=[], language="en", state="ready", pdf=b"%PDF-")
    return [world.group.pk, made.pk]


RULES = {
    "class-insight": Rule(STAFF, group),
    "trainee-insight": Rule(STAFF, trainee),
    "class-records": Rule(STAFF, group),
    "results-csv": Rule(STAFF, group),
    "results-xlsx": Rule(STAFF, group),
    "trainee-record": Rule(STAFF, trainee),
    "registers-print": Rule(STAFF, group, post={}),
    "registers-progress": Rule(STAFF, group),
    "registers-pdf": Rule(STAFF, batch),
    "my-record": Rule(SIGNED_IN),
}
