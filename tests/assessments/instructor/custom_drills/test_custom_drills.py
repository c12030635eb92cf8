import json
from dataclasses import replace
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from assessments.attempts.marking import mark
from assessments.content.drills import catalogue
from assessments.content.drills.custom_options import Setting
from assessments.instructor.custom_drills import drills, files
from assessments.instructor.custom_drills.forms import DrillForm
from assessments.instructor.custom_drills.models import OwnDrill
from assessments.instructor.exams.models import Exam
from assessments.models import Attempt
from assessments.robot.demonstrate import Demonstration
from assessments.scoring.assess import assess
from blockworks.live import runs
from blockworks.models import Run
from trainees.models import Class, User

SEND = "neale-ball/send-train"
OPTIONS = {"x-name": "रामपुर", "x-code": "RMP", "token-class": "B", "tokens": "24", "train1": "01234"}
FILE = {"format": "blockworks-drill", "version": 1, "title": "Branch", "drill": SEND, "options": OPTIONS}


@pytest.fixture
def author(db, client):
    user = User.objects.create_user("I1", name="Instructor", role="instructor")
    client.force_login(user)
    return user


@pytest.fixture
def custom_drill(author):
    return OwnDrill.objects.create(owner=author, title="Branch", base=SEND, options=OPTIONS)


def tried(client, custom_drill):
    response = client.post(
        reverse("own-drill-try", args=[custom_drill.pk]), {"seat": "Y", "mode": "practise"}
    )
    run = Run.objects.get()
    assert response.url == reverse("desk", args=[run.pk, "Y"])
    return run


def upload(client, raw):
    return client.post(reverse("own-drill-import"), {"file": SimpleUploadedFile("a.json", raw)})


def test_what_is_typed_is_on_the_line_when_tried_against_the_robot(client, author):
    client.post(reverse("own-drill-new"), {"base": SEND, "title": "Branch", **OPTIONS, "x-code": " rmp"})
    run = tried(client, OwnDrill.objects.get())
    layout = run.drill["layout"]
    assert layout["stations"][0] == {"id": "X", "name": "रामपुर", "code": "RMP"}
    assert [token["token_class"] for token in layout["tokens"]] == ["B"] * 24
    assert (run.drill["title"], layout["trains"][0]["id"]) == ("Branch", "01234")
    assert list(run.seats.values_list("robot", "user")) == [(True, None), (False, author.pk)]


def test_robots_pass_a_shift_of_twelve_custom_trains(author):
    trains = {f"train{n}": f"0{n}" for n in range(1, 13)}
    custom_drill = OwnDrill.objects.create(
        owner=author, title="Day", base="neale-ball/shift", options=OPTIONS | trains
    )
    snapshot = drills.snapshot(custom_drill.key, 3)
    assert [train["id"] for train in snapshot["layout"]["trains"]] == list(trains.values())
    marks = assess(snapshot, Demonstration(snapshot).run().playing.events)
    assert [seat["passed"] for seat in marks["seats"].values()] == [True, True]


def test_editing_or_deleting_a_drill_never_alters_a_past_attempt(client, custom_drill):
    run = tried(client, custom_drill)
    runs.end(run)
    mark(run)

    def past():
        debrief = client.get(f"/runs/{run.pk}/Y/debrief/").text
        return Run.objects.get().drill, list(Attempt.objects.values()), "रामपुर" in debrief

    before = past()
    assert before[1:] == ([Attempt.objects.values().get()], True)
    changes = {"base": "neale-tablet/shift", "title": "Other", "x-name": "Elsewhere"}
    client.post(reverse("own-drill-edit", args=[custom_drill.pk]), changes)
    assert drills.snapshot(custom_drill.key, 1)["layout"]["stations"][0]["name"] == "Elsewhere"
    assert past() == before
    client.post(reverse("own-drill-delete", args=[custom_drill.pk]))
    assert not OwnDrill.objects.exists()
    assert past() == before


@pytest.mark.parametrize(
    ("wrong", "reason"),
    [
        ({"x-code": "TOOLONG"}, "1 to 5 capital"),
        ({"y-code": "RMP"}, "two stations"),
        ({"title": ""}, "a title"),
    ],
)
def test_a_bad_setting_is_named_and_the_typing_kept(client, author, wrong, reason):
    page = client.post(reverse("own-drill-new"), {"base": SEND, "title": "B", **OPTIONS, **wrong}).text
    assert reason in page
    assert 'value="रामपुर"' in page
    assert not OwnDrill.objects.exists()


def test_a_drill_that_an_open_exam_needs_is_not_deleted(client, author, custom_drill):
    now, group = timezone.now(), Class.objects.create(name="Batch")
    exam = Exam.objects.create(group=group, title="Final", opens=now, closes=now + timedelta(days=1))
    exam.papers.create(key=custom_drill.key, setter=author)
    assert (
        "“Final” still needs"
        in client.post(reverse("own-drill-delete", args=[custom_drill.pk]), follow=True).text
    )
    assert OwnDrill.objects.exists()


def test_another_base_shows_its_settings_before_anything_is_saved(client, author):
    sent = {"shown": SEND, "base": "neale-ball/shift", "title": "B", **OPTIONS}
    page = client.post(reverse("own-drill-new"), sent).text
    assert 'name="train12-from"' in page
    assert 'value="रामपुर"' in page
    assert not OwnDrill.objects.exists()


def test_a_setting_new_to_the_catalogue_appears_by_itself():
    drill = replace(catalogue.drill(SEND))
    drill.settings["fault"] = Setting("Fault", "jam|dead", "jam, dead", ("jam", "dead"))
    shown = {field.name: str(field) for field in DrillForm(drill).others()}
    assert '<option value="dead">' in shown["fault"]


def test_a_custom_drill_is_offered_to_its_author_alone(author, custom_drill):
    other = User.objects.create_user("I2", name="Other", role="instructor")
    assert custom_drill.key in dict(drills.choices(author))
    assert set(dict(drills.choices(other))) == {drill.id for drill in catalogue.drills()}
    with pytest.raises(catalogue.BadDrill):
        drills.snapshot(custom_drill.key, 1, user=other)


def test_an_exported_drill_comes_back_the_same_and_only_once(client, custom_drill):
    raw = client.get(reverse("own-drill-export", args=[custom_drill.pk])).content
    custom_drill.delete()
    upload(client, raw)
    upload(client, raw)
    assert list(OwnDrill.objects.values_list("title", "base", "options")) == [("Branch", SEND, OPTIONS)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_a_file_reads_the_same_in_any_unicode(encoding):
    text = json.dumps(FILE | {"options": OPTIONS | {"tokens": 24}}, ensure_ascii=False)
    assert files.read(text.encode(encoding)) == files.Read("Branch", SEND, OPTIONS, False)


def test_a_windows_file_is_read_and_flagged():
    text = json.dumps(FILE | {"title": "Café", "options": {}}, ensure_ascii=False)
    assert files.read(text.encode("cp1252")) == files.Read("Café", SEND, {}, True)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b" " * 40_000, "at most 32 kB"),
        (b"[" * 30_000, "not a drill file"),
        (b'{\n"a" 1}', "line 2"),
        (b'{"title": 1, "Title": 2}', "given twice"),
        ('{"title": "राम",\n'.encode() + b'"a": "\xe9"}', "Line 2 has a damaged"),
        ({"version": 2}, "reads version 1"),
        ({"drill": "none/such"}, "none/such"),
        ({"title": "\ud800"}, "control characters"),
        ({"extra": 1}, "“extra” is not part"),
        ({"options": []}, "must hold names"),
        ({"options": {"tokens": [1]}}, "one word"),
        ({"options": {"tokens": 3}}, "tokens: Choose one of: 20"),
        ({"options": {"train13": "1"}}, "no option “train13”"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(client, author, content, reason):
    response = upload(client, content if isinstance(content, bytes) else json.dumps(FILE | content).encode())
    assert (response.status_code, OwnDrill.objects.count()) == (400, 0)
    assert reason in response.text
