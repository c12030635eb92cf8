from django.urls import reverse

from assessments.instructor.exams.models import Paper
from tests.assessments.instructor.exams.candidates import begin, press_start


def test_the_setter_chooses_a_fault_that_the_candidate_is_not_shown(hall):
    asked = {"drill": "neale-ball/failure", "company": "robot", "seats": "X", "fault": "scr-8.1-d"}
    hall.instructor.post(reverse("exam-drills", args=[hall.group.pk, hall.exam.pk]), asked)
    paper = Paper.objects.get(key="neale-ball/failure")
    run = begin(hall.one, paper)
    assert (run.drill["fault"]["rule"], run.drill["options"]["rules"]) == ("SCR 8.1(d)", "scr")
    seen = press_start(hall.one, paper).text + hall.one.get("/work/").text
    assert not [word for word in ("scr-8.1-d", "8.1(d)", run.drill["fault"]["title"]) if word in seen]


def test_a_british_paper_takes_a_british_fault_or_the_third_box(hall):
    url = reverse("exam-drills", args=[hall.group.pk, hall.exam.pk])
    asked = {"company": "robot", "seats": "A"}
    hall.instructor.post(url, asked | {"drill": "key-token/failure", "fault": "ts4-8.1"})
    hall.instructor.post(url, asked | {"drill": "key-token/through-train", "seats": "C"})
    assert begin(hall.one, Paper.objects.get(key="key-token/failure")).drill["fault"]["rule"] == "TS4 8.1"
    run = begin(hall.two, Paper.objects.get(key="key-token/through-train"))
    assert [seat.robot for seat in run.seats.all()] == [True, True, False]
