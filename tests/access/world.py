"""A class with two trainees and its instructor, another class's instructor, and the owner's runs."""

from functools import cached_property

from assessments.attempts.marking import mark
from assessments.content.drills import catalogue
from assessments.instructor.classroom.models import ClassRun
from assessments.models import Attempt
from blockworks.live import runs, seats
from trainees.models import Class, Role, User

DRILL = "neale-ball/send-train"


class World:
    guest = None

    def __init__(self):
        self.owner = User.objects.create_user("T1", name="Private Owner")
        self.other = User.objects.create_user("T2", name="Other Trainee")
        self.instructor = User.objects.create_user("I1", name="Instructor", role=Role.INSTRUCTOR)
        self.outsider = User.objects.create_user("I2", name="Outsider", role=Role.INSTRUCTOR)
        self.administrator = User.objects.create_user("A1", name="Administrator", role=Role.ADMINISTRATOR)
        self.group = Class.objects.create(name="Private Class")
        self.group.instructors.add(self.instructor)
        self.group.trainees.add(self.owner, self.other)
        self.other_group = Class.objects.create(name="Another class")
        self.other_group.instructors.add(self.outsider)

    def new_run(self, mode="practise"):
        """A run of the class, with the owner at X and nobody at Y."""
        run = runs.create(catalogue.build(DRILL, 7, {}), mode)
        seats.take(run, "X", seats.Visitor(user=self.owner), self.owner.name)
        ClassRun.objects.create(run=run, group=self.group)
        return run

    @cached_property
    def run(self):
        return self.new_run()

    @cached_property
    def ended_run(self):
        run = self.new_run()
        runs.end(run)
        run.refresh_from_db()
        mark(run)
        return run

    @cached_property
    def attempt(self):
        return Attempt.objects.get(seat__run=self.ended_run, seat__letter="X")
