from datetime import timedelta

from django.utils import timezone

from assessments.instructor.exams.models import Exam, Paper
from tests.access.rule import STAFF, Rule
from tests.access.world import DRILL


def of_paper(world, seats=""):
    now = timezone.now()
    exam = Exam.objects.create(group=world.group, title="Final", opens=now, closes=now + timedelta(hours=1))
    paper = Paper.objects.create(exam=exam, key=DRILL, title="Send", seats=seats, setter=world.instructor)
    return [world.group.pk, exam.pk, paper.pk]


def of_exam(world):
    return of_paper(world)[:2]


def of_class(world):
    return [world.group.pk]


TERMS = {"title": "New", "opens": "2030-01-01T09:00", "closes": "2030-01-01T12:00"}
TERMS |= {"minutes": 20, "attempts": 1, "pass_mark": 80}

RULES = {
    "class-exams": [Rule(STAFF, of_class), Rule(STAFF, of_class, post=TERMS)],
    "exam": Rule(STAFF, of_exam),
    "exam-edit": [Rule(STAFF, of_exam), Rule(STAFF, of_exam, post=TERMS)],
    "exam-delete": Rule(STAFF, of_exam, post={}),
    "exam-decide": Rule(STAFF, of_exam, post={"do": "release"}),
    "exam-drills": [Rule(STAFF, of_exam), Rule(STAFF, of_exam, post={"drill": DRILL, "company": "pairs"})],
    "exam-remove-drill": Rule(STAFF, of_paper, post={}),
    "exam-grant": Rule(STAFF, of_paper, post=lambda world: {"number": world.owner.pk}),
    "exam-pairs": [
        Rule(STAFF, of_paper),
        Rule(STAFF, of_paper, post=lambda world: {f"seat-{world.owner.pk}": "any"}),
    ],
    "exam-sit": Rule({"owner", "other"}, lambda world: of_paper(world, "X")[2:], post={"number": 1}),
}
