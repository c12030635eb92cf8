import re
from html import unescape

import pytest
from django.utils import timezone
from django.utils.html import strip_tags

from assessments.models import Attempt
from assessments.scoring import assess
from assessments.transcripts.play import play, report
from assessments.transcripts.read import read
from blockworks.live.state import Entry
from blockworks.models import LogEntry
from blockworks.railway.words import Text, clock

# Every step in order, with nothing written in the registers.
BY_THE_BOOK = """
X key in; X bell 1; Y key in; Y bell 1; Y say station; X say station; X say ask; Y say grant; X say repeat
X bell 1; Y bell 1; X bell 2 hold; Y handle tcf; X release; Y bell 2 hold; X handle tgt; Y release
X bell 1; Y bell 1; X say token; Y say repeat; X signal lss off; X token give; wait train enters
X signal lss on; X bell 1; Y bell 1; X bell 3; Y bell 3; Y signal home off; wait train arrives
Y check complete; Y signal home on; Y token take; Y token check; Y bell 1; X bell 1; Y token insert
Y bell 4 hold; X handle closed; Y release; X bell 4 hold; Y handle closed; X release; Y key out; X key out
"""


@pytest.fixture
def worked(client, start):
    """A run with both ends held by `client`, whose log is these acts."""

    def work(acts):
        run = start(client, ends="both", seed=7)
        played = play(read(f"drill {run.drill['id']}\nseed 7\n" + acts.replace(";", "\n")))
        entry = Entry(1, tuple(played.events), played.time, 0, 0, "")
        LogEntry.objects.create(run=run, key="all", **entry.as_json())
        run.ended = timezone.now()
        run.save()
        return run

    return work


@pytest.fixture
def lenient(monkeypatch):
    """A pass mark that can be reached without the register."""
    rubric = {**assess.default_rubric(), "pass_mark": 50, "register_floor": 0}
    monkeypatch.setattr(assess, "default_rubric", lambda: rubric)
    return rubric


def debrief(client, run, seat):
    return client.get(f"/runs/{run.pk}/{seat}/debrief/").text


def words(html):
    return " ".join(unescape(strip_tags(html)).split())


def row(page, step):
    return re.search(rf'<th scope="row">{step}</th>(.*?)</tr>', page, re.S).group(1)


def test_a_pass_is_explained_and_outlives_a_change_of_rubric(client, worked, lenient):
    run = worked(BY_THE_BOOK)
    first = words(debrief(client, run, "X"))
    assert "Passed You reached the pass mark of 50" in first and "Procedure100" in first
    lenient["pass_mark"] = 99
    assert words(debrief(client, run, "X")) == first


def test_an_empty_register_fails_on_its_floor_and_the_pass_mark_and_for_no_other_reason(client, worked):
    page = words(debrief(client, worked(BY_THE_BOOK), "Y"))
    assert "Score 70 of 100 Not passed The register is mostly false or blank" in page
    assert "0 of 6 truly.The score is below the pass mark of 80. Procedure100 Register0" in page


def test_a_critical_finding_is_the_reason_given_and_comes_first(client, worked, lenient):
    page = words(debrief(client, worked(BY_THE_BOOK.replace("Y check complete;", "")), "Y"))
    assert "Not passed A critical finding fails the attempt, whatever the score." in page
    assert (
        "You acted without authority (BWM 4.27). You had not seen the whole train arrive. Procedure" in page
    )
    assert "Findings Critical Safety" in page


def test_a_run_cut_short_says_so(client, worked):
    page = debrief(client, worked("X key in; X bell 1; X end"), "X")
    assert "The run ended before the drill was finished." in page
    assert "Done" in row(page, 2) and "Not reached" in row(page, 21)


def test_every_finding_is_told_in_full_and_its_step_leads_to_it(client, worked):
    page = debrief(client, worked(BY_THE_BOOK.replace("X say repeat", "")), "X")
    findings = Attempt.objects.get(seat__letter="X").result["findings"]
    items = [words(item) for item in re.findall(r'<li class="finding.*?</li>', page, re.S)]
    assert len(items) == len(findings) > 1
    for finding, item in zip(findings, items, strict=True):
        told = [
            Text.from_json(finding[part]).render() for part in ("happened", "due", "why") if finding[part]
        ]
        assert all(part in item for part in [*told, finding["rule"], clock(finding["time"])])
    number = re.search(r'href="#finding-(\d+)">Missed', row(page, 7)).group(1)
    assert "Step 7" in items[int(number) - 1]


def test_the_table_has_all_29_steps_each_under_its_station(client, worked):
    page = debrief(client, worked(BY_THE_BOOK), "X")
    assert {int(step) for step in re.findall(r'<th scope="row">(\d+)', page)} == set(range(1, 30))
    assert re.findall(r'<td(?: class="(\w+)")?', row(page, 5)) == ["due", "", "did"]
    assert re.findall(r'<td(?: class="(\w+)")?', row(page, 6)) == ["", "due", ""]
    assert 'class="written"' in row(page, 5)


def test_only_someone_who_may_see_the_other_debrief_is_offered_it(cast, end):
    end(cast.run)
    other = f"/runs/{cast.run.pk}/Y/debrief/"
    own, supervised = debrief(cast.owner, cast.run, "X"), debrief(cast.instructor, cast.run, "X")
    assert other not in own and "Go again" in own
    assert other in supervised and "Go again" not in supervised


def test_the_links_give_the_register_and_a_transcript_with_the_same_marks(client, worked):
    run = worked(BY_THE_BOOK.replace("X say repeat", ""))
    page = debrief(client, run, "X")

    def follow(label):
        return client.get(re.search(rf'href="([^"]+)">{label}', page).group(1))

    assert "Train Signal Register" in follow("Print the register").text
    assert follow("Register as PDF").getvalue().startswith(b"%PDF")
    assert "What you did at Y" in follow("Debrief of Y").text
    download = follow("Download the transcript")
    assert download["Content-Disposition"] == f'attachment; filename="blockworks-{run.code}.txt"'
    scores = {letter: seat["score"] for letter, seat in report(download.text)["seats"].items()}
    assert scores == dict(Attempt.objects.values_list("seat__letter", "score"))


def test_a_seat_that_never_began_is_shown_no_part_marks(client, worked):
    assert "ProcedureNot begun RegisterNothing was due" in words(debrief(client, worked("X key in"), "Y"))
