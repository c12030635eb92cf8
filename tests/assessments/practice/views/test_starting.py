import pytest
from django.contrib.sessions.models import Session

from assessments.common import throttle
from assessments.practice.views import start as start_view
from blockworks.live import runs
from blockworks.models import Run

pytestmark = pytest.mark.django_db


def holders(run):
    return {seat.letter: seat.name for seat in run.seats.all() if seat.is_taken}


def test_the_first_page_offers_a_guest_a_drill_and_stores_nothing(client):
    page = client.get("/").text
    assert "Start with a partner" in page and "Work both ends" in page and "BWM 4.28(i)" in page
    assert not Session.objects.exists()


def test_a_guest_is_seated_where_they_chose_and_sent_to_that_desk(client, start_form):
    response = client.post("/start/", {**start_form, "seat": "Y", "name": "  आशा   राव ", "seed": "0"})
    run = Run.objects.get()
    assert response.url == f"/runs/{run.pk}/Y/"
    assert (holders(run), run.seed) == ({"Y": "आशा राव"}, 0)


def test_a_trainee_sits_under_the_name_of_their_account(account, start):
    assert holders(start(account("SM1", "Asha"), name="Somebody Else")) == {"X": "Asha"}


@pytest.mark.parametrize("sender", ["X", "Y"])
def test_the_train_waits_at_the_station_chosen_to_send_it(client, start, sender):
    (train,) = runs.line(start(client, sender=sender)).trains.values()
    assert train.end.startswith(sender)


def test_a_seed_repeats_a_drill_and_no_seed_varies_it(client, start):
    assert start(client, seed=7).drill == start(client, seed=7).drill
    assert len({start(client).seed for _ in range(4)}) > 1


def test_one_person_gets_both_desks_side_by_side(client, start_form):
    page = client.post("/start/", {**start_form, "ends": "both"}, follow=True).text
    run = Run.objects.get()
    for letter in "XY":
        assert f'<iframe src="/runs/{run.pk}/{letter}/?pane=1"' in page


@pytest.mark.parametrize(
    ("field", "typed", "reason"),
    [
        ("seed", "seven", "A seed is a whole number from 0 to 999999999."),
        ("seed", "-1", "A seed is a whole number"),
        ("seed", "9" * 5000, "A seed is a whole number"),
        ("seat", "Q", "This drill has no such seat."),
        ("sender", "Q", "Q is not one of the available choices"),
        ("drill", "../other", "There is no such drill."),
        ("name", "a" * 81, "at most 80 characters"),
        ("name", "a\x07b", "control characters"),
    ],
    ids=lambda value: value[:12].encode("unicode_escape").decode(),
)
def test_bad_input_is_named_and_starts_nothing(client, start_form, field, typed, reason):
    response = client.post("/start/", {**start_form, field: typed})
    assert response.status_code == 400 and reason in response.text
    assert not Run.objects.exists()


def test_a_refused_form_keeps_what_was_typed(client, start_form):
    page = client.post("/start/", {**start_form, "name": "Asha", "seed": "seven"}).text
    assert 'value="Asha"' in page and 'value="seven"' in page


def test_with_guests_off_only_accounts_start_or_join(client, account, start, start_form, settings):
    settings.BLOCKWORKS_GUESTS = False
    run = start(account("SM1", "Asha"))
    page = client.get("/").text
    assert "Sign in to start" in page and "Start with a partner" not in page
    assert client.post("/start/", start_form).url.startswith("/accounts/")
    assert client.post(f"/join/{run.code}/", {"seat": "Y"}).url.endswith(f"?next=/join/{run.code}/")
    assert (Run.objects.count(), holders(run)) == (1, {"X": "Asha"})


def test_starting_runs_too_fast_is_refused_with_the_limit(client, start, start_form, monkeypatch):
    monkeypatch.setattr(start_view.throttle, "NEW_RUNS", throttle.Throttle("new-runs", 2))
    start(client), start(client)
    response = client.post("/start/", start_form)
    assert response.status_code == 429 and "2 runs a minute" in response.text
    assert Run.objects.count() == 2


def test_the_first_page_leads_back_to_a_run_until_it_ends(client, start, end):
    run = start(client)
    assert f"/runs/{run.pk}/" in client.get("/").text
    end(run)
    assert f"/runs/{run.pk}/" not in client.get("/").text


def test_a_trainee_may_choose_the_rules_but_not_the_fault(client, start):
    run = start(client, drill="neale-ball/paper-line-clear", variant="", rules="scr", fault="bwm-4.29-4")
    assert run.drill["fault"]["id"] == "scr-8.1-i"
