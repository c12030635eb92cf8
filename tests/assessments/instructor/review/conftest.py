"""A class whose two trainees have worked send-train, with whatever mistakes a test gives them."""

import pytest
from django.test import Client
from django.utils import timezone

from assessments.attempts import current_marks
from assessments.attempts.marking import mark
from assessments.content.drills import catalogue
from assessments.instructor.classroom.models import ClassRun
from assessments.models import Attempt
from assessments.transcripts.play import play
from assessments.transcripts.read import read
from blockworks.live import runs
from blockworks.live.state import Entry
from blockworks.models import LogEntry
from tests.runs import Script
from trainees.models import Class, User

DRILL = "neale-ball/send-train"


class SampleClass:
    def __init__(self):
        self.x = User.objects.create_user("T07", name="Trainee 07")
        self.y = User.objects.create_user("T08", name="Trainee 08")
        self.instructor = User.objects.create_user("I01", name="Instructor 01", role="instructor")
        self.group = Class.objects.create(name="Sample class")
        self.group.instructors.add(self.instructor)
        self.group.trainees.add(self.x, self.y)
        self.clean = Script().written_up()
        self.review = f"/classes/{self.group.pk}/review/"

    def client(self, user):
        client = Client()
        client.force_login(user)
        return client

    def work(self, script, mode="practise"):
        """X's attempt."""
        run, played = runs.create(catalogue.build(DRILL, None, {}), mode), play(read(script.text))
        entry = Entry(1, tuple(played.events), played.time, 0, 0, "")
        LogEntry.objects.create(run=run, key="all", **entry.as_json())
        run.seats.filter(letter="X").update(user=self.x, name=self.x.name)
        run.seats.filter(letter="Y").update(user=self.y, name=self.y.name)
        ClassRun.objects.create(run=run, group=self.group)
        run.ended = timezone.now()
        run.save()
        mark(run)
        return Attempt.objects.get(seat__run=run, seat__letter="X")

    def act(self, user, attempt, action, index=0, reason="Because"):
        key = current_marks.keys(attempt.result["findings"])[index]
        fields = {"action": action, "key": key, "reason": reason}
        response = self.client(user).post(f"/marks/{attempt.seat.run_id}/X/finding/", fields)
        attempt.refresh_from_db()
        return response

    def add(self, attempt, kind, **fields):
        fields = {"kind": kind, "happened": "100% <b>asleep</b>", "reason": "Seen", **fields}
        response = self.client(self.instructor).post(f"/marks/{attempt.seat.run_id}/X/add/", fields)
        attempt.refresh_from_db()
        return response

    def publish(self, **figures):
        fields = {"minor": 2, "major": 10, "pass_mark": 80, "procedure": 70, "register": 30, "reason": "New"}
        fields |= {"to_answer": 60, "to_hold": 10, "to_enter": 180, "to_act": 60}
        return self.client(self.instructor).post(f"{self.review}rubric/", fields | figures)


@pytest.fixture
def sample(db):
    return SampleClass()
