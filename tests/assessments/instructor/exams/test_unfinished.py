from assessments.instructor.exams.gradebook import Gradebook
from assessments.models import Attempt
from tests.assessments.instructor.exams.candidates import decide, hand_in

VOID = {"finished": False, "void": True, "score": 37}


def card(hall):
    return Gradebook([hall.exam]).card(hall.exam, hall.one.user.pk)


def test_an_unfinished_attempt_is_never_the_best_beside_a_finished_one(hall):
    hall.exam.attempts = 2
    hall.exam.save()
    hand_in(hall.one, hall.paper, score=100, finished=False)
    hand_in(hall.one, hall.paper, 2, score=55)
    assert (card(hall).outcome, card(hall).score) == ("failed", 55)


def test_a_void_attempt_is_used_up_but_is_no_failure_and_is_in_no_mean(hall):
    hand_in(hall.one, hall.paper, **VOID)
    hand_in(hall.one, hall.add(), score=90, passed=True)
    assert (card(hall).outcome, card(hall).score, card(hall).cells[0].left) == ("void", None, 0)
    sheet = hall.instructor.get(hall.url).text
    assert "<b>0</b> not passed" in sheet and "<b>1</b> void" in sheet and ">37<" not in sheet
    decide(hall, "release")
    work = hall.one.get("/work/").text
    assert ">Void<" in work and "Not passed" not in work


def test_a_void_seat_does_not_hide_a_failure_at_the_candidates_other_seat(hall):
    run = hand_in(hall.one, hall.add("XY"), **VOID)
    Attempt.objects.filter(seat__run=run, seat__letter="Y").update(void=False, score=50)
    best = card(hall).cells[1].best
    assert (best.void, best.letter, best.score) == (False, "Y", 50)


def test_a_candidate_who_handed_in_without_beginning_fails_with_no_figure(hall):
    hand_in(hall.one, hall.paper, began=False, finished=False)
    assert (card(hall).outcome, card(hall).score) == ("failed", None)
    assert "<span>Not begun</span>" in hall.instructor.get(hall.url).text
