from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.instructor.classroom import log_followers, wall
from assessments.instructor.classroom.models import ClassRun
from blockworks.live import presence
from blockworks.models import LogEntry, Run, Seat
from tests.assessments.instructor.classroom.room import DRILL, enrol, order, pair, socket
from tests.assessments.practice.live_robots.live import do, pass_time, watched
from tests.drills import snapshot


def standings(room):
    return [(tile.run_id, tile.standing) for tile in wall.of_class(room.group)["tiles"]]


def test_those_who_need_the_instructor_come_first(room, wait):
    stuck = pair(room)
    wait(61)
    working, offline, critical = pair(room), pair(room), pair(room, mode="exam")
    unopened = pair(room, at="", people=room.people[2:])
    presence.leave(socket(offline, "Y"))
    do(critical, "X", "train", "start")
    assert standings(room) == [
        (critical.pk, "critical"),
        (offline.pk, "offline"),
        (stuck.pk, "stuck"),
        (working.pk, "working"),
        (unopened.pk, "waiting"),
    ]
    assert "no proper authority" in room.client.get(room.url).text
    wait(121)
    assert standings(room)[0] == (offline.pk, "offline")


def test_a_pause_is_not_being_stuck_and_three_refusals_are(room, wait):
    run = pair(room)
    order(room, do="pause")
    wait(600)
    order(room, do="resume")
    assert standings(room) == [(run.pk, "working")]
    for _ in range(3):
        do(run, "Y", "handle", "tcf")
    assert [person["standing"] for person in wall.of_class(room.group)["tiles"][0].people] == ["", "stuck"]


def test_a_tile_follows_a_train_through_the_section(transactional_db, room, wait):
    run, seen = watched("neale-ball/send-train", "stopping"), []
    for _ in range(80):
        pass_time(run, wait, 8)
        seen += wall.look(Run.objects.filter(pk=run.pk))["tiles"]
    handles = dict.fromkeys(tuple(end["handle"] for end in tile.sections[0]["ends"]) for tile in seen)
    assert ("tgt", "tcf") in handles
    places, shares = [tile.sections[0]["x"] for tile in seen], [tile.share for tile in seen]
    assert places == sorted(places) and len(set(places)) > 10
    assert shares == sorted(shares) and shares[-1] == 100
    assert len({tile.step for tile in seen}) > 8
    assert not any(tile.criticals or tile.standing == "stuck" for tile in seen)


def test_a_tile_names_the_detour_that_is_open(room):
    run = pair(room)
    do(run, "X", "say", "failed", cause="bells")
    step = wall.of_class(room.group)["tiles"][0].step
    assert (
        step
        == "Detour: Suspending block working. Step 5a at X: Advise the signal staff that block working is suspended."
    )


def test_the_step_shown_is_that_of_whoever_is_awaited(room):
    def step():
        return wall.of_class(room.group)["tiles"][0].step.partition(":")[0]

    run = pair(room)
    assert step() == "Step 1 at X"
    do(run, "X", "key", "in")
    assert step() == "Step 2 at X"
    do(run, "X", "bell", "1")
    assert step() == "Step 3a at Y"
    do(run, "Y", "key", "in")
    do(run, "Y", "bell", "1")
    assert step() == "Step 3c at Y"


def test_a_later_drill_waits_its_turn(room):
    first, _second = pair(room, at=""), pair(room, at="")
    assert standings(room) == [(first.pk, "waiting")]


def test_an_unchanged_wall_reads_no_log_and_is_not_sent_again(room, wait):
    run = pair(room)
    again = f"{room.url}?shown={room.client.get(room.url).context['shown']}"
    with CaptureQueriesContext(connection) as queries:
        assert room.client.get(again, headers={"HX-Request": "true"}).status_code == 204
    assert not any('"events"' in query["sql"] or '"drill"' in query["sql"] for query in queries)
    presence.leave(socket(run, "X"))
    assert "Offline 1" in room.client.get(again, headers={"HX-Request": "true"}).text


def test_a_long_log_is_read_over_several_looks(room, monkeypatch):
    run = pair(room)
    monkeypatch.setattr(log_followers, "ENTRIES_A_LOOK", 1)
    assert wall.of_class(room.group)["unread"] == 1
    assert [standings(room) for _ in range(4)][-1] == [(run.pk, "working")]


def test_six_hundred_trainees_take_the_queries_of_six(room):
    def queries(people):
        drill = snapshot(DRILL, "stopping")
        runs = Run.objects.bulk_create(Run(drill=drill, code=person.staff_number) for person in people[::2])
        ClassRun.objects.bulk_create(ClassRun(run=run, group=room.group) for run in runs)
        Seat.objects.bulk_create(
            Seat(run=runs[n // 2], letter="XY"[n % 2], user=p) for n, p in enumerate(people)
        )
        entry = {"seq": 1, "key": "1", "events": [], "time": 0, "wall": 0, "speed": 1, "present": "X"}
        LogEntry.objects.bulk_create(LogEntry(run=run, **entry) for run in runs)
        log_followers.forget()
        with CaptureQueriesContext(connection) as captured:
            page = room.client.get(room.url).text
            assert people[-1].name in room.client.get(f"{room.url}assign/").text
        return len(captured), page.count('class="tile ')

    few, tiles = queries(room.people + enrol(room.group, 1))
    assert tiles == 3
    assert queries(enrol(room.group, 594)) == (few, 300)
