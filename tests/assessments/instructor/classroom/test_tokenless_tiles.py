from assessments.content.drills.catalogue import build
from assessments.instructor.classroom import pairing
from tests.assessments.practice.live_robots.live import do


def test_a_tile_shows_a_daidos_time_release_running(room):
    seated = dict(zip("XY", room.people, strict=False))
    run = pairing.seat(room.group, build("daido/cancel", 1, {}), "practise", seated)
    assert "Time release" not in room.client.get(room.url).text

    do(run, "X", "key", "in")
    do(run, "X", "switch", "s1 on")

    assert ">Time release</text>" in room.client.get(room.url).text
