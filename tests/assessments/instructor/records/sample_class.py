"""A class whose attempts are marked from transcripts."""

from functools import cache

from django.urls import reverse
from django.utils import timezone

from assessments.attempts import current_marks
from assessments.instructor.classroom.models import ClassRun
from assessments.instructor.exams.models import Exam, Paper, Sitting
from assessments.models import Attempt
from assessments.scoring.assess import assess
from blockworks.live import runs
from blockworks.railway.acts import Act
from tests.runs import Script
from trainees.models import Class, User


@cache
def marked(*left_out):
    played = Script().written_up().without(*left_out).played()
    return played.snapshot, assess(played.snapshot, played.events)


def marks(*left_out):
    assessment = marked(*left_out)[1]
    result = assessment["seats"]["X"]
    return {**current_marks.marks(result), "result": result, "rubric": assessment["rubric"]}


class SampleClass:
    def __init__(self):
        self.instructor = User.objects.create_user("I1", name="Instructor", role="instructor")
        self.group = Class.objects.create(name="Batch 1")
        self.group.instructors.add(self.instructor)

    def url(self, name, *args):
        return reverse(name, args=[self.group.pk, *args])

    def trainee(self, number, name="Trainee"):
        user = User.objects.create_user(number, name=name)
        self.group.trainees.add(user)
        return user

    def attempt(self, user, *left_out, mode="practise", group=None, remarks="Balance 17", **changed):
        run = runs.create(marked(*left_out)[0], mode)
        run.seats.filter(letter="X").update(user=user)
        runs.act(run, Act("X", "write", "1", "X:Y", {"train": "56701", "remarks": remarks}))
        run.ended = timezone.now()
        run.save()
        if group:
            ClassRun.objects.create(run=run, group=group)
        return Attempt.objects.create(seat=run.seats.get(letter="X"), **marks(*left_out) | changed)

    def exam(self, user):
        now = timezone.now()
        exam = Exam.objects.create(group=self.group, title="Final test", opens=now, closes=now)
        paper = Paper.objects.create(exam=exam, key="neale-ball/send-train", setter=self.instructor)
        run = self.attempt(user, mode="exam", group=self.group).seat.run
        Sitting.objects.create(paper=paper, user=user, number=1, run=run)
        return exam, run
