"""The option `symptom-at`: the seed chooses among the failures that show at one seat."""

import pytest

from assessments.content.drills.catalogue import BadDrill, build, drill
from assessments.robot.demonstrate import Demonstration
from assessments.transcripts.play import play
from assessments.transcripts.read import read

FAILURES = ["neale-ball/failure", "daido/failure", "push-button/failure", "key-token/failure"]


def drawn(id, seed, **options):
    fault = drill(id).scenario(seed, options).fault
    return fault and fault.id


@pytest.mark.parametrize("id", FAILURES)
@pytest.mark.parametrize("reverse", ["no", "yes"])
def test_every_failure_is_noticed_at_the_seat_that_is_named(id, reverse):
    for seat in drill(id).seats:
        options = {"symptom-at": seat, "reverse": reverse}
        seeds = {drawn(id, seed, **options): seed for seed in range(25)}
        assert None in seeds and len(seeds) > 2
        del seeds[None]
        for seed in seeds.values():
            cues = build(id, seed, options)["layout"]["cues"]
            assert (
                next(cue for cue in cues if cue["id"] in ("symptom", "obstructed"))["script"]["at"][0] == seat
            )


def test_between_them_the_seats_still_meet_every_circumstance():
    id = "daido/failure"
    met = {drawn(id, seed, **{"symptom-at": seat}) for seed in range(200) for seat in "XY"}
    assert met == {None, *drill(id).circumstances}


def test_a_seed_means_what_it_did_without_the_option_and_is_as_often_sound_with_it():
    id = "neale-ball/failure"
    assert [drawn(id, seed) for seed in range(6)] == [
        "bwm-4.29-27",
        "bwm-4.29-1",
        None,
        "bwm-4.29-20",
        "bwm-4.29-22b",
        None,
    ]
    sound = [[drawn(id, seed, **more) is None for seed in range(40)] for more in ({}, {"symptom-at": "Y"})]
    assert sound[0] == sound[1]


def test_the_trainee_suspends_with_seed_3_and_a_transcript_rebuilds_that_run():
    for seat in "XY":
        built = build("neale-ball/failure", 3, {"symptom-at": seat})
        text = Demonstration(built).run().text
        assert f"\n{seat} say failed" in text
        assert play(read(text)).snapshot == built


def test_a_named_fault_wins():
    assert drawn("neale-ball/failure", 3, fault="bwm-4.29-8", **{"symptom-at": "X"}) == "bwm-4.29-8"


@pytest.mark.parametrize(("id", "seat"), [("neale-ball/failure", "A"), ("neale-ball/lost-token", "X")])
def test_it_must_name_a_seat_of_a_drill_whose_seed_chooses(id, seat):
    with pytest.raises(BadDrill, match="has no option symptom-at"):
        build(id, 1, {"symptom-at": seat})
