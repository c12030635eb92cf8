from django.urls import reverse

from assessments.instructor.exams import starting
from assessments.instructor.exams.models import Paper
from tests.assessments.instructor.exams.candidates import begin, press_start
from trainees.models import User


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


def test_a_candidate_beside_the_robot_gets_the_symptom_unless_the_setter_named_a_fault(hall):
    assert begin(hall.one, hall.add("Y", "daido/failure")).drill["options"] == {"symptom-at": "Y"}
    named = hall.add("X", "neale-ball/failure")
    named.fault = "bwm-4.29-8"
    named.save()
    assert begin(hall.two, named).drill["options"] == {"fault": "bwm-4.29-8"}


def test_in_the_instructor_s_pairs_only_the_odd_one_out_is_given_the_symptom(hall):
    paper, one, two = hall.add("", "daido/failure"), hall.one.user, hall.two.user
    hall.group.trainees.add(odd := User.objects.create_user("T3", name="Trainee 3"))
    runs = starting.start_pairs(paper, [{"X": one, "Y": two}, {"Y": odd}])
    assert [run.drill["options"] for run in runs] == [{}, {"symptom-at": "Y"}]
