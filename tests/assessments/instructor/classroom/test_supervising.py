from django.utils import timezone

from assessments.attempts.marking import mark
from assessments.common import access
from assessments.instructor.exams.models import Exam, Paper, Sitting
from blockworks.live import runs, seats
from tests.assessments.instructor.classroom.room import DRILL, pair, signed_in
from tests.drills import snapshot
from trainees.models import Class, User


def test_an_instructor_has_their_classes_runs_and_their_trainees_own(room):
    colleague = User.objects.create_user("I2", name="Colleague", role="instructor")
    administrator = User.objects.create_superuser("A1", name="Administrator")
    other = Class.objects.create(name="Other")
    other.instructors.add(colleague)
    other.trainees.add(room.people[0])
    of_class, own, guests = pair(room), *(runs.create(snapshot(DRILL, "stopping")) for _ in range(2))
    seats.take(own, "X", seats.Visitor(user=room.people[0]))
    seats.take(guests, "X", seats.Visitor(guest="key"))
    everything = {of_class, own, guests}
    for user, expected in (room.instructor, {of_class, own}), (colleague, {own}), (administrator, everything):
        assert {run for run in everything if access.supervises(user, run)} == expected
        assert {run for run, _seats in signed_in(user).get("/results/").context["rows"]} == expected


def test_a_history_hides_exam_marks_until_they_are_released(room):
    run, now = pair(room, mode="exam"), timezone.now()
    exam = Exam.objects.create(group=room.group, title="Final", opens=now, closes=now)
    paper = Paper.objects.create(exam=exam, key=DRILL, title="Send", setter=room.instructor)
    Sitting.objects.create(paper=paper, user=room.people[0], number=1, run=run)
    runs.end(run)
    mark(run)
    trainee = signed_in(room.people[0])
    assert 'class="outcome ' not in trainee.get("/history/").text
    assert 'class="outcome ' in room.client.get("/results/").text
    Exam.objects.update(released=now)
    assert 'class="outcome ' in trainee.get("/history/").text
