"""Every page and file of the released data opens, with the marks that it was given."""

import csv
import io

from django.urls import reverse
from django.utils.html import escape
from pypdf import PdfReader

from assessments.content import upgrades
from assessments.instructor.classroom import log_followers
from assessments.instructor.custom_drills import drills
from assessments.instructor.custom_drills.models import OwnDrill
from assessments.models import Attempt
from assessments.scoring.version import VERSION
from assessments.transcripts.read import read
from blockworks.live import runs
from tests.released.format_1 import ENDED, MARKS, STORED, UNDER_WAY, attempt_of, marks_now, run_of
from trainees.models import Class, User


def opened(client, name, *args):
    response = client.get(reverse(name, args=args))
    assert response.status_code == 200, (name, args)
    return response


def printed(response):
    return " ".join(page.extract_text() for page in PdfReader(io.BytesIO(response.content)).pages)


def test_every_desk_and_register_opens_for_whoever_worked_it(instructor, client):
    for name in STORED:
        run = run_of(name)
        stations = {station["id"]: station["name"] for station in run.drill["layout"]["stations"]}
        for seat in run.seats.filter(robot=False):
            client.force_login(seat.user)
            station = escape(stations[seat.letter])
            desk = client.get(reverse("desk", args=[run.pk, seat.letter]), follow=True)
            # The desk of a run that is over leads to its debrief.
            assert (desk.status_code, bool(desk.redirect_chain)) == (200, name in ENDED), name
            assert station in desk.text, name
            assert station in opened(client, "register-page", run.pk, seat.letter).text, name
            assert run.code in printed(opened(client, "register-pdf", run.pk, seat.letter)), name


def test_every_debrief_replay_and_transcript_opens_and_no_mark_changes(instructor, client):
    for name in ENDED:
        run = run_of(name)
        for seat, marks in MARKS[name].items():
            page = opened(client, "debrief", run.pk, seat).text
            assert (f'id="score">{marks["score"]}<' if marks["began"] else "No marks") in page, name
            assert page.count('<li class="finding ') == marks["findings"], name
            assert escape(run.drill["title"]) in opened(client, "replay-desk", run.pk, seat).text, name
        assert opened(client, "replay", run.pk).context["marked"] == list(MARKS[name]), name
        frames = opened(client, "replay-recording", run.pk).json()["frames"]
        assert frames[-1]["time"] == runs.events(run)[-1].time, name
        script = read(opened(client, "transcript", run.pk).text)
        assert (script.drill, script.seed) == (run.drill["id"], run.seed) and script.moves, name
    assert marks_now() == MARKS


def test_the_classes_pages_hold_the_exam_the_waiver_and_the_own_drill(instructor, client):
    group, waived = Class.objects.get(), run_of("waiver")
    sheet = opened(client, "exam", group.pk, group.exams.get().pk)
    assert [(card.outcome, card.score) for _user, card in sheet.context["rows"]] == [
        ("passed", 100),
        ("failed", 100),
    ]
    assert "The sheet was smudged." in opened(client, "class-review", group.pk).text
    assert "Procedure 100, register 83." in opened(client, "review-earlier", waived.pk, "X", 1).text
    assert drills.snapshot(OwnDrill.objects.get().key, 1)["layout"]["stations"][0]["name"] == "रामपुर"
    assert len(opened(client, "class-insight", group.pk).context["grid"]) == 2
    with log_followers.caught_up({run.pk: run.log.count() for run in map(run_of, UNDER_WAY)}) as followers:
        assert [follower.lost for follower in followers.values()] == [False] * len(UNDER_WAY)


def test_the_first_scorers_full_marks_for_one_beat_stay_but_read_as_unfinished(instructor, client):
    run = run_of("one beat")
    page = opened(client, "debrief", run.pk, "X").text
    assert "So far" in page and "A pass needs the whole drill" in page
    assert "100 for the part worked" in client.get(reverse("results"), {"who": run.code}).text


def test_a_seat_that_never_began_has_no_marks_in_any_list_or_file(instructor, client):
    group, run = Class.objects.get(), run_of("one beat")
    exported = csv.DictReader(
        io.StringIO(opened(client, "results-csv", group.pk).content.decode("utf-8-sig"))
    )
    [row] = [row for row in exported if (row["Run"].strip(), row["Seat"]) == (run.code, "Y")]
    assert [row[name] for name in ("Procedure", "Register", "Score", "Outcome")] == ["", "", "", "Not begun"]
    trainee = User.objects.get(staff_number="T2")
    assert "– – – Not begun" in " ".join(
        printed(opened(client, "trainee-record", group.pk, trainee.pk)).split()
    )
    trend = opened(client, "trainee-insight", group.pk, trainee.pk).context["trend"]
    assert run.code not in [point.result.code for point in trend.points]


def test_what_a_later_release_stored_is_refused_in_words(instructor, client):
    run, attempt = run_of("failure"), attempt_of("obstruction")
    Attempt.objects.filter(seat__run=run).delete()
    run.drill["format"] = upgrades.FORMAT + 1
    run.save()
    attempt.result["scorer"] = VERSION + 1
    attempt.save()
    for newer in (run, attempt.seat.run):
        response = client.get(reverse("debrief", args=[newer.pk, "X"]))
        assert response.status_code == 409 and "A later release of Blockworks stored" in response.text
    assert not Attempt.objects.filter(seat__run=run).exists()
    with log_followers.caught_up({run.pk: 0, run_of("waiver").pk: 0}) as followers:
        assert list(followers) == [run_of("waiver").pk]
