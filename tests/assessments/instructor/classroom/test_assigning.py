import pytest

from assessments.instructor.classroom import assigning
from assessments.instructor.classroom.models import Assignment
from blockworks.models import Run
from tests.assessments.instructor.classroom.room import DRILL, order, signed_in, three_stations


def assign(room, **asked):
    return room.client.post(
        f"{room.url}assign/", {"drills": DRILL, "mode": "learn", "pairs": "random"} | asked
    )


def seating(**only):
    """Each run as its trainees' numbers, with R for the robot."""
    runs = Run.objects.filter(**only).order_by("in_class__pk")
    return ["".join("R" if seat.robot else seat.name[-1] for seat in run.seats.all()) for run in runs]


def numbers(room, *given):
    return {"pairs": "hand"} | {f"pair{p.pk}": n for p, n in zip(room.people, given, strict=False)}


def test_at_random_everyone_is_seated_once_and_the_odd_one_gets_the_robot(room):
    assign(room)
    assert sorted("".join(seating())) == list("12345R")


def test_partners_stay_together_for_every_drill_of_a_round(room):
    assign(room, drills=[DRILL, "neale-tablet/send-train"], mode="practise")
    assert seating()[:3] == seating(mode="practise")[3:]


def test_three_stations_take_three_trainees(room):
    assign(room, drills=three_stations())
    assert [(len(team), team.count("R")) for team in seating()] == [(3, 0), (3, 1)]


def test_by_hand_numbers_make_pairs_and_the_absent_are_left_out(room):
    assign(room, **numbers(room, 7, "", 7, 2, 2), first=room.people[2].pk, absent=room.people[4].pk)
    assert seating() == ["31", "2R", "4R"]


def test_swapping_ends_makes_round_two_once(room):
    assign(room, **numbers(room, 1, 1, 2, 2))
    room.group.trainees.remove(room.people[3])
    swap = f"{room.url}rounds/{Assignment.objects.get().pk}/swap/"
    room.client.post(swap)
    assert "swapped already" in room.client.post(swap, follow=True).text
    assert seating(in_class__assignment__round=2) == ["21", "R3", "R5"]


@pytest.mark.parametrize(
    ("asked", "reason"),
    [
        (lambda room: {"drills": []}, "Choose at least one drill"),
        (lambda room: {"drills": "own:99"}, "not one of the available choices"),
        (lambda room: {"mode": "exam"}, "not one of the available choices"),
        (lambda room: {"absent": [p.pk for p in room.people]}, "nobody to assign"),
        (lambda room: numbers(room, 1, 1, 1), "2 stations, but 3 trainees"),
        (lambda room: {"pairs": "robot"}, "makes 5 runs, and at most 4"),
    ],
)
def test_a_bad_assignment_names_its_cause_and_makes_nothing(room, monkeypatch, asked, reason):
    monkeypatch.setattr(assigning, "MOST_RUNS", 4)
    assert reason in assign(room, **asked(room)).text
    assert not Run.objects.exists() and not Assignment.objects.exists()


def test_a_trainee_finds_only_their_own_desk_until_it_is_withdrawn(room):
    assign(room, **numbers(room, 1, 1, 2, 2))
    run, client = Run.objects.get(seats__user=room.people[1]), signed_in(room.people[1])
    page = client.get("/work/").text
    assert f"/runs/{run.pk}/Y/" in page and "Trainee 01" in page and "Trainee 03" not in page
    order(room, do="end")
    assert "Nothing is set" in client.get("/work/").text
    assert not Run.objects.exists()


def test_the_one_beside_the_robot_gets_the_symptom_at_whichever_end_the_round_puts_them(room):
    assign(room, drills="neale-ball/failure")
    assigning.swap_ends(Assignment.objects.get())
    runs = Run.objects.order_by("in_class__pk")
    assert [run.drill["options"].get("symptom-at") for run in runs] == [None, None, "X", None, None, "Y"]
