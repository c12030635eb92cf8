import time

from assessments.instructor.exams import starting
from assessments.models import Attempt
from assessments.robot.robot import Robot
from blockworks.live import log, presence, runs
from blockworks.railway import acts
from blockworks.railway.view import view
from tests.assessments.instructor.exams.candidates import begin
from tests.assessments.practice.live_robots.live import do, pass_time


def now(run):
    return log.latest(run.pk).time_at(time.time())


def work(run, wait, letters, after_each):
    """Faultless candidates, who sign off when they have had nothing to do for a while."""
    minds, told, idle = {letter: Robot(run.drill, letter, False) for letter in letters}, 0, 0
    while idle < 15:
        idle += 1
        for letter, mind in minds.items():
            events = runs.events(run)
            for each in minds.values():
                each.hear(events[told:])
            told, line = len(events), runs.line(run)
            if (intent := mind.intent(view(line, letter))) and intent.at <= now(run):
                runs.act(run, acts.checked(intent.act, line))
                after_each(intent.act)
                idle = 0
        pass_time(run, wait, 1)
    for letter in letters:
        do(run, letter, "sign-off")
    pass_time(run, wait, 5)


def dropping(run, wait, seconds, lost):
    """Takes X's link down whenever it has rung a plain code, and notes the drill time that passed."""

    def after_each(act):
        if (
            act.seat == "X"
            and act.verb == "bell"
            and not any(e.plunger != "up" for e in runs.line(run).ends.values())
        ):
            presence.leave("X")
            before = now(run)
            pass_time(run, wait, seconds)
            presence.arrive(run.pk, "X", "X")
            lost.append(now(run) - before)

    return after_each


def test_losing_the_link_for_longer_than_the_limit_costs_no_marks_and_no_time(hall, wait):
    run, lost = begin(hall.one, hall.paper), []
    presence.arrive(run.pk, "X", "X")

    work(run, wait, "X", dropping(run, wait, 700, lost))

    assert set(lost) == {0}
    attempt = Attempt.objects.get(seat__run=run)
    assert (attempt.score, attempt.passed, attempt.result["findings"]) == (100, True, [])


def test_in_a_pair_a_lost_link_costs_neither_of_them_marks(hall, wait):
    [run], lost = starting.start_pairs(hall.add(""), [{"X": hall.one.user, "Y": hall.two.user}]), []
    for letter in "XY":
        presence.arrive(run.pk, letter, letter)

    work(run, wait, "XY", dropping(run, wait, 90, lost))

    assert set(lost) == {0}
    assert list(Attempt.objects.values_list("score", "passed")) == [(100, True)] * 2


def test_time_at_the_desk_runs_out_and_the_drill_is_handed_in(hall, wait):
    run = begin(hall.one, hall.paper)
    presence.arrive(run.pk, "X", "X")
    pass_time(run, wait, 590)
    assert not runs.line(run).over
    pass_time(run, wait, 11)
    assert not Attempt.objects.get(seat__run=run).passed


def test_a_drill_that_is_left_is_handed_in_when_the_exam_closes(hall, wait):
    run = begin(hall.one, hall.paper)
    pass_time(run, wait, 3 * 3600 - 60)
    assert not runs.line(run).over
    pass_time(run, wait, 120)
    assert runs.line(run).over
