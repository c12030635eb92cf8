import re
from html import unescape

import pytest
from django.urls import reverse
from django.utils import timezone
from django.utils.html import strip_tags

from assessments.content import coverage, procedures
from assessments.content.drills import catalogue
from assessments.practice.course import syllabus
from assessments.practice.lessons import trainer
from assessments.robot.demonstrate import Demonstration
from blockworks.live.state import Entry
from blockworks.models import LogEntry
from blockworks.railway import bells

EDITION = "issue 4 of 2014, and not today's Rule Book"
INDIAN = re.compile(r"station masters?|loco pilot|Train Signal Register|last stop signal|signal staff", re.I)
BRITISH = [drill for drill in catalogue.drills() if drill.instrument.id == "key-token"]


def words(client, path):
    return unescape(strip_tags(client.get(path).text.partition("<main")[2].partition("</main>")[0]))


def work(run):
    """Gives the run the robots' log."""
    events = Demonstration(run.drill).run().playing.events
    entry = Entry(1, tuple(events), events[-1].time, 0, 0, "")
    LogEntry.objects.create(run=run, key="all", **entry.as_json())
    run.ended = timezone.now()
    run.save()
    return run


def test_every_british_drill_has_its_place_in_the_course():
    assert "More drills" not in [stage.title for stage in syllabus.stages("key-token")]
    assert sorted(each.id for each in syllabus.drills("key-token")) == sorted(each.id for each in BRITISH)


def test_the_british_pages_name_their_edition_and_use_no_indian_term(client, db):
    paths = [reverse("course", args=["key-token"]), reverse("bell-trainer", args=["britain"])]
    paths += [reverse("drill", args=[drill.id]) for drill in BRITISH]
    paths += [reverse("procedure", args=[name]) for name in procedures.names() if "key-token/" in name]
    for path in paths:
        page = words(client, path)
        assert (EDITION in page, INDIAN.findall(page)) == (True, []), path
    assert EDITION not in words(client, reverse("course", args=["neale-ball"]))


def test_every_regulation_has_a_drill_or_says_why_not(client, db):
    (module,) = [each for each in coverage.chapters(BRITISH) if each["id"] == "ts4"]
    assert len(module["items"]) == 90
    assert module["bare"] == [item["rule"] for item in module["items"] if "why" in item]
    page = words(client, "/coverage/")
    assert all(item["rule"] in page and item.get("why", "") in page for item in module["items"])
    assert "Failures listed in \n" not in page


def test_the_bell_trainer_hears_every_british_code_and_has_each_class_of_train():
    book = catalogue.book("britain")
    assert {train["code"] for train in book["trains"]} <= set(book["codes"])
    for code in book["codes"]:
        stamps = [stamp for beat in bells.rhythm(code) for stamp in (beat, beat + 0.05)]
        assert trainer.judge_taps(book, code, stamps)["right"], code


@pytest.mark.parametrize(("drill", "seats"), [("send-train", "AB"), ("through-train", "ABC")])
def test_a_british_run_is_debriefed_and_replayed_at_every_seat(client, start, drill, seats):
    run = work(
        start(client, drill=f"key-token/{drill}", seat="A", sender="A", ends="both", variant="", seed=7)
    )
    for seat in seats:
        page = words(client, reverse("debrief", args=[run.pk, seat]))
        assert ("Passed" in page, EDITION in page, INDIAN.findall(page)) == (True, True, [])
    assert client.get(reverse("replay", args=[run.pk])).text.count("<iframe") == len(seats)
    assert "withdraw" in client.get(reverse("replay-recording", args=[run.pk])).text
