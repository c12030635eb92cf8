from django.urls import reverse

from assessments.exams.models import Paper
from tests.assessments.exams.candidates import begin, press_start


def test_the_setter_chooses_a_fault_that_the_candidate_is_not_shown(hall):
    asked = {"drill": "neale-ball/failure", "company": "robot", "seats": "X", "fault": "scr-8.1-d"}
    hall.instructor.post(reverse("exam-drills", args=[hall.group.pk, hall.exam.pk]), asked)
    paper = Paper.objects.get(key="neale-ball/failure")
    run = begin(hall.one, paper)
    assert (run.drill["fault"]["rule"], run.drill["options"]["rules"]) == ("SCR 8.1(d)", "scr")
    seen = press_start(hall.one, paper).text + hall.one.get("/work/").text
    assert not [word for word in ("scr-8.1-d", "8.1(d)", run.drill["fault"]["title"]) if word in seen]
