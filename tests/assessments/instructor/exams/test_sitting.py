from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from assessments.instructor.exams import starting
from assessments.instructor.exams.gradebook import Gradebook
from assessments.instructor.exams.models import Exam, Sitting
from assessments.models import Attempt
from blockworks.live import runs, seats
from blockworks.models import Run
from tests.assessments.instructor.exams.candidates import begin, decide, hand_in, press_start
from trainees.models import User

pytestmark = pytest.mark.slow


def enrol(hall, count):
    more = User.objects.bulk_create(User(staff_number=f"M{n}", name=f"More {n}") for n in range(count))
    hall.group.trainees.add(*more)
    return more


def holders(run):
    return {seat.letter: "robot" if seat.robot else seat.user.staff_number for seat in run.seats.all()}


def test_an_exam_set_in_the_forms_gives_its_seat_variant_limit_and_pass_mark(hall):
    terms = {"title": "<b>Ball</b>", "opens": "2020-01-01T09:00", "closes": "2099-01-01T09:00"}
    terms |= {"minutes": 7, "attempts": 2, "pass_mark": 65}
    drills = hall.instructor.post(f"/classes/{hall.group.pk}/exams/", terms).url
    asked = {"drill": "neale-ball/send-train", "variant": "stopping", "company": "robot", "seats": "Y"}
    assert "&lt;b&gt;Ball" in hall.instructor.post(drills, asked, follow=True).text

    run = hand_in(hall.one, Exam.objects.get(minutes=7).papers.get())

    assert (run.mode, run.limit, run.drill["variant"], run.in_class.group) == (
        "exam",
        420,
        "stopping",
        hall.group,
    )
    assert holders(run) == {"X": "robot", "Y": "T1"}
    assert Attempt.objects.get(seat__run=run).rubric["pass_mark"] == 65


@pytest.mark.parametrize(
    ("page", "asked", "said"),
    [
        ("edit/", {"opens": "2030-01-02T09:00", "closes": "2030-01-01T09:00"}, "must close after it opens"),
        ("edit/", {"pass_mark": 101}, "less than or equal to 100"),
        ("drills/", {"drill": "own:9", "company": "pairs"}, "not one of the available"),
        ("drills/", {"drill": "neale-ball/cancel", "company": "robot"}, "at least one seat"),
        ("drills/", {"drill": "neale-ball/cancel", "company": "robot", "seats": "Z"}, "Z is not one"),
        ("drills/", {"drill": "neale-ball/cancel", "company": "pairs", "variant": "odd"}, "odd is not one"),
    ],
)
def test_a_bad_setting_is_refused_with_its_cause(hall, page, asked, said):
    assert said in hall.instructor.post(hall.url + page, asked).text
    assert hall.exam.papers.count() == 1


def test_sixty_who_all_click_twice_at_once_get_one_run_and_one_seed_each(hall):
    Exam.objects.update(attempts=3)
    people = enrol(hall, 60)

    def click(user):
        try:
            return starting.start(hall.paper, user, 1).pk
        finally:
            connection.close()

    with ThreadPoolExecutor(60) as pool:
        started = list(pool.map(click, [user for user in people for _click in range(2)]))

    assert started[::2] == started[1::2]
    assert Sitting.objects.count() == len(set(Run.objects.values_list("seed", flat=True))) == 60


def test_attempts_run_out_and_a_granted_one_has_a_new_seed(hall):
    first = hand_in(hall.one, hall.paper)
    assert "Handed in" in press_start(hall.one, hall.paper, 1).text
    assert "used every attempt" in press_start(hall.one, hall.paper, 2).text

    for _click in range(2):
        hall.instructor.post(f"{hall.url}drills/{hall.paper.pk}/grant/", {"number": hall.one.user.pk})

    assert hand_in(hall.one, hall.paper, 2).seed != first.seed
    assert "used every attempt" in press_start(hall.one, hall.paper, 3).text
    assert "Extra attempt granted: <bdi>Trainee 1" in hall.instructor.get(hall.url).text


def test_nobody_starts_outside_the_window_or_after_release(hall):
    now, hour = timezone.now(), timedelta(hours=1)
    Exam.objects.update(opens=now + hour)
    assert "has not opened" in press_start(hall.one, hall.paper).text
    Exam.objects.update(opens=now - hour, closes=now)
    assert "has closed" in press_start(hall.one, hall.paper).text
    Exam.objects.update(closes=now + hour, released=now)
    assert "has closed" in press_start(hall.one, hall.paper).text
    assert not Run.objects.exists()


def test_the_best_attempt_counts_and_every_drill_must_be_passed(hall):
    Exam.objects.update(attempts=2)
    both_ends = hall.add("XY")

    def overall():
        card = Gradebook([hall.exam]).card(hall.exam, hall.one.user.pk)
        return card.outcome, card.score

    assert overall() == ("absent", None)
    hand_in(hall.one, hall.paper, score=84, passed=True)
    hand_in(hall.one, hall.paper, 2, score=98, passed=False)
    assert overall() == ("incomplete", None)
    run = hand_in(hall.one, both_ends, score=100, passed=True)
    Attempt.objects.filter(seat__run=run, seat__letter="Y").update(score=60, passed=False)
    assert overall() == ("failed", 72)
    hand_in(hall.one, both_ends, 2, score=90, passed=True)
    assert "Passed · 87" in hall.instructor.get(hall.url).text


def test_pairs_follow_the_instructor_and_the_odd_one_gets_the_robot(hall):
    paper, more = hall.add(""), enrol(hall, 4)
    assert "instructor makes the pairs" in press_start(hall.one, paper).text
    one, two, url = hall.one.user.pk, hall.two.user.pk, f"{hall.url}drills/{paper.pk}/pairs/"
    asked = {f"seat-{user.pk}": "any" for user in more[:3]}
    asked |= {f"seat-{one}": "Y", f"section-{one}": 4, f"seat-{two}": "Y", f"section-{two}": 4}
    assert "Section 4 has no such seat" in hall.instructor.post(url, asked).text

    for _click in range(2):
        hall.instructor.post(url, asked | {f"seat-{two}": "any"})

    sections = [holders(run) for run in Run.objects.all()]
    assert {"X": "T2", "Y": "T1"} in sections
    assert sorted(who for each in sections for who in each.values()) == [
        "M0",
        "M1",
        "M2",
        "T1",
        "T2",
        "robot",
    ]


def test_a_seat_given_to_the_robot_uses_no_attempt(hall):
    paper = hall.add("")
    [run] = starting.start_pairs(paper, [{"X": hall.one.user, "Y": hall.two.user}])
    seats.seat_robot(run, "Y")
    runs.end(run)
    gradebook = Gradebook([hall.exam])
    assert [gradebook.cell(hall.exam, paper, who.user.pk).left for who in (hall.one, hall.two)] == [0, 1]


def test_release_waits_for_those_sitting_unless_the_exam_is_closed(hall):
    run = begin(hall.one, hall.paper)
    assert "have not handed in" in decide(hall, "release").text
    decide(hall, "close")
    assert "Withdraw the results" in decide(hall, "release").text
    assert Attempt.objects.filter(seat__run=run).exists()


def test_what_has_been_sat_is_neither_deleted_nor_given_other_terms(hall):
    hand_in(hall.one, hall.paper)
    assert "cannot be deleted" in hall.instructor.post(hall.url + "delete/", follow=True).text
    assert "stays in" in hall.instructor.post(f"{hall.url}drills/{hall.paper.pk}/remove/", follow=True).text
    terms = {"title": "New", "opens": "2020-01-01T09:00", "closes": "2099-01-01T09:00", "attempts": 1}
    hall.instructor.post(hall.url + "edit/", terms | {"minutes": 99, "pass_mark": 1})
    assert Exam.objects.values_list("title", "minutes", "pass_mark").get() == ("New", 10, 80)


def test_the_pages_make_as_many_queries_for_600_as_for_6(hall):
    paired, more = hall.add(""), enrol(hall, 598)
    pages = [f"/classes/{hall.group.pk}/exams/", hall.url, f"{hall.url}drills/{paired.pk}/pairs/"]

    def queries():
        with CaptureQueriesContext(connection) as made:
            shown = [hall.instructor.get(page).text for page in pages]
        return len(made), shown[1].count('<th scope="row">')

    hall.group.trainees.remove(*more[4:])
    hand_in(hall.one, hall.paper)
    few = queries()
    hall.group.trainees.add(*more)
    for user in more[:8]:
        runs.end(starting.start(hall.paper, user, 1))
    assert (few[1], queries()) == (6, (few[0], 600))
