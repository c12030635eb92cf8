"""Every listed circumstance is brought about, and answered rightly and wrongly."""

import pytest

from assessments.content.drills import circumstances, injection
from assessments.content.drills.catalogue import BadDrill, build
from assessments.robot.demonstrate import Demonstration
from assessments.scoring.assess import assess
from assessments.transcripts.play import report
from assessments.transcripts.write import transcript
from blockworks.railway import acts, notices, setup, view
from tests.assessments.robot.partners import Desk
from tests.drills import model
from tests.runs import Script

pytestmark = pytest.mark.slow

ALL = {id: each for id, each in circumstances.everything().items() if "drill" not in each}


def drill_for(fault):
    return f"{ALL[fault]['family'].replace('neale', 'neale-ball')}/failure"


def script(run):
    heading = [line for line in run.lines if line.startswith(("drill", "option", "seed"))]
    return Script(run.lines[len(heading) :], "\n".join(heading))


def answered(fault):
    return script(Demonstration(build(drill_for(fault), None, {"fault": fault})).run())


@pytest.mark.parametrize(
    ("rule", "count"), [("BWM 4.29", 29), ("BWM 5.11", 19), ("BWM 5.23", 18), ("SCR 8.1", 26)]
)
def test_every_item_of_each_list_is_there(rule, count):
    assert len({each["rule"] for each in ALL.values() if each["rule"].startswith(rule)}) == count


@pytest.mark.parametrize("fault", ALL)
def test_the_symptom_shows_at_the_right_desk_and_only_the_right_response_passes(fault):
    item, right = ALL[fault], answered(fault)
    playing = right.played()
    until = next(
        place for place, event in enumerate(playing.events) if (event.kind, event.what) == ("cue", "symptom")
    )
    # A jam is told by its refusal, and anything else by what the station master sees or is told.
    shown = playing.events[until - 2 : until + 1]
    words = (
        item["arm"][0].rpartition('symptom="')[2][:20]
        if item.get("silent")
        else item["symptom"].partition("%")[0]
    )
    for seat in "XY":
        told = " ".join(notice["text"] for notice in notices.notices(playing.line, seat, shown))
        assert (words in told) == (seat == item["at"])
        assert item["rule"] not in told
    assert [
        (seat["passed"], seat["score"], seat["findings"]) for seat in right.report()["seats"].values()
    ] == [(True, 100, [])] * 2
    carrying_on = Script(script(model(drill_for(fault))).lines, right.heading)
    assert not carrying_on.report()["seats"][item["at"]]["passed"]


def test_a_desk_opens_the_same_whichever_fault_is_coming():
    def opening(fault):
        line = setup.start(build("daido/failure", 4, {"fault": fault})["layout"])
        return view.view(line, "X") | {"can_skip": None}, line.book

    assert opening("bwm-5.11-viii") == opening("bwm-5.11-xi") == opening("none")


def test_some_seeds_have_no_fault_and_the_rest_spread_over_the_list():
    faults = [build("neale-ball/failure", seed).get("fault", {}).get("id") for seed in range(60)]
    assert 4 < faults.count(None) < 24
    assert len(set(faults)) > 18


@pytest.mark.parametrize(
    ("fault", "seat", "shows"),
    [
        ("bwm-4.29-16", "X", {"damage": ["glass"]}),
        ("bwm-4.29-7", "X", {"balance": 0}),
        ("bwm-4.29-28", "Y", {"sheet": []}),
        ("bwm-5.11-xii", "X", {"train_on_line": False, "buzzer": ""}),
        ("bwm-5.11-iii", "X", {"lss": {"lever": "off", "aspect": "off"}}),
        ("bwm-5.11-vii", "Y", {"train_on_line": True, "buzzer": ""}),
    ],
)
def test_the_instrument_itself_shows_the_symptom(fault, seat, shows):
    run = answered(fault)
    first = next(n for n, line in enumerate(run.lines) if "say failed" in line or "lss on" in line)
    [end] = view.view(Script(run.lines[:first], run.heading).played().line, seat)["ends"].values()
    assert {name: end[name] for name in shows} == shows


def cut(run, before, *then):
    place = next(n for n, line in enumerate(run.lines) if before in line)
    return Script([*run.lines[:place], *then], run.heading)


def test_a_needless_suspension_is_a_major_finding():
    run = Demonstration(build("neale-ball/failure"))
    run.playing = cut(script(model("neale-ball/failure")), "bell 1", "X say failed cause=other").played()
    seats = assess(run.playing.snapshot, run.run().playing.events)["seats"]
    assert [(f["kind"], f["severity"]) for seat in seats.values() for f in seat["findings"]] == [
        ("extra", "major")
    ]


def test_working_a_failed_instrument_is_critical():
    carrying_on = Script(script(model("neale-ball/failure")).lines, answered("bwm-4.29-16").heading)
    assert carrying_on.findings(["safety"]) == ["X worked-failed-instrument"]


@pytest.mark.parametrize(("fault", "waits"), [("bwm-4.29-26", 0), ("bwm-4.29-22", 0), ("bwm-5.11-xiii", 60)])
def test_resuming_before_the_right_person_has_allowed_it_is_critical(fault, waits):
    run = cut(answered(fault), "say arrived", "Y say arrived", f"wait {waits}", "X say resume")
    assert run.findings(["safety"]) == ["X resumed-without-authority"]


@pytest.mark.parametrize(
    "wrong", ["pn=00", "ticket=down", "spelled=one", "speed=25", "serial=7", "far-station=Amravali"]
)
def test_a_ticket_is_checked_field_by_field(wrong):
    run = answered("bwm-4.29-26")
    assert Script(
        [line.replace("form ticket", f"form ticket {wrong}") for line in run.lines], run.heading
    ).findings() == ["X wrong 7a", *["X start-without-authority"] * wrong.startswith(("pn", "ticket"))]


@pytest.mark.parametrize(
    ("case", "before", "errors", "danger"),
    [
        ("abermule", "check complete", ["wait 5", "X:Y token give"], "X wrong-token"),
        (
            "mirthal",
            "form ta1425",
            ["Y form ticket pn=45", "Y paper give", "X form ticket", "X paper give"],
            "Y start-without-authority",
        ),
        (
            "aylesbury",
            "tell confirm-clear",
            ["X bell 1", "Y bell 1", "X bell 4 hold"],
            "X closed-before-complete",
        ),
    ],
)
def test_each_accidents_own_errors_fail_with_the_right_finding(case, before, errors, danger):
    run = cut(script(model(f"case/{case}")), before, *errors)
    assert run.findings(["safety"]) == [danger]
    result = run.report()["seats"][danger[0]]
    assert not result["passed"]
    assert case.title() in result["epilogue"]["title"]


def test_a_lost_token_is_replaced_by_the_next_number_and_broken_when_it_turns_up():
    line = model("neale-ball/lost-token", "replaced").playing.line
    assert sorted(token.place for token in line.tokens.values()) == ["instrument"] * 36 + ["stores"]
    assert max(token.number for token in line.tokens.values()) == 37


@pytest.mark.parametrize("reverse", ["no", "yes"])
def test_an_injected_fault_is_worked_through_by_the_robots_and_survives_a_transcript(reverse):
    snapshot = build("daido/failure", 3, {"fault": "none", "reverse": reverse})
    desk = Desk(snapshot, "XY")
    desk.wait(12)
    assert "bwm-5.11-xi" not in injection.available(snapshot, desk.playing.events)
    desk.apply(injection.act(snapshot, desk.playing.events, "bwm-5.11-xv"))
    with pytest.raises(BadDrill, match="cannot be put"):
        injection.act(snapshot, desk.playing.events, "bwm-5.11-iv")
    desk.wait(7200, most=600)
    desk.apply(acts.Act("", "end"))
    for result in (desk.result(), report(transcript(snapshot, desk.playing.events))["seats"]):
        assert [(seat["score"], seat["fault"]["rule"]) for seat in result.values()] == [
            (100, "BWM 5.11(xv)")
        ] * 2
