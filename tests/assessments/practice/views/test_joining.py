import pytest
from django.test import Client

from assessments.common import throttle


@pytest.fixture
def owner():
    return Client()


@pytest.fixture
def run(owner, start):
    return start(owner, name="Asha")


@pytest.mark.parametrize("typed", ["{0}{1}", " {0} {1} ", "{0}-{1}", "http://testserver/join/{0}{1}/"])
def test_a_code_is_found_whatever_its_case_and_spacing(client, run, typed):
    code = typed.format(run.code[:3].lower(), run.code[3:])
    assert client.get("/join/", {"code": code}).url == f"/join/{run.code}/"


def test_opening_the_link_offers_the_empty_seat_without_taking_it(client, run):
    page = client.get(f"/join/{run.code.lower()}/").text
    assert "Take seat Y" in page and "Take seat X" not in page and "Asha" in page
    assert not run.seats.get(letter="Y").is_taken


def test_taking_the_seat_leads_to_its_desk(client, run):
    assert client.post(f"/join/{run.code}/", {"seat": "Y", "name": "Bala"}).url == f"/runs/{run.pk}/Y/"
    assert run.seats.get(letter="Y").name == "Bala"


@pytest.mark.parametrize(
    ("seat", "status", "reason"), [("X", 409, "already works station X"), ("Q", 400, "no such seat")]
)
def test_a_seat_that_is_held_or_does_not_exist_is_refused(client, run, seat, status, reason):
    response = client.post(f"/join/{run.code}/", {"seat": seat, "name": "Bala"})
    assert response.status_code == status and reason in response.text
    assert [seat.name for seat in run.seats.all()] == ["Asha", ""]


def test_a_full_run_tells_a_third_person_nothing_of_itself(cast):
    response = cast.outsider.post(f"/join/{cast.run.code}/", {"seat": "Y"})
    assert response.status_code == 409 and "Every seat in that run is taken." in response.text
    assert "Bala" not in response.text and str(cast.run.pk) not in response.text
    assert cast.partner.get(f"/join/{cast.run.code}/").url == f"/runs/{cast.run.pk}/"


def test_nobody_joins_a_run_that_is_over(client, run, end):
    end(run)
    assert "That run is over." in client.post(f"/join/{run.code}/", {"seat": "Y"}).text
    assert not run.seats.get(letter="Y").is_taken


def test_someone_whose_partner_never_came_can_take_both_ends(owner, run):
    assert "You already have a seat" in owner.get(f"/join/{run.code}/").text
    assert owner.post(f"/join/{run.code}/", {"seat": "Y"}).url == f"/runs/{run.pk}/both/"
    assert [seat.name for seat in run.seats.all()] == ["Asha", "Asha"]


@pytest.mark.parametrize(
    ("code", "reason"),
    [("", "Type the code"), ("000000", "No run has that code"), ("a\0", "Null"), ("z" * 201, "at most 200")],
    ids=["empty", "unknown", "null", "long"],
)
def test_a_bad_code_is_explained(client, db, code, reason):
    assert reason in client.get("/join/", {"code": code}).text


def test_guessing_codes_shuts_one_address_out_for_a_minute(client, run, monkeypatch):
    link = f"/join/{run.code}/"
    for _ in range(throttle.WRONG_CODES.per_minute):
        assert client.get("/join/000000/").status_code == 404
    refused = Client().post(link, {"seat": "Y"})
    assert refused.status_code == 429 and "Wait a minute" in refused.text
    assert "Take seat Y" in client.get(link, REMOTE_ADDR="127.0.0.2").text
    monkeypatch.setattr(throttle, "_this_minute", lambda: 1)
    assert "Take seat Y" in client.get(link).text


def test_a_class_using_right_codes_is_never_throttled(client, run):
    for _ in range(throttle.WRONG_CODES.per_minute + 1):
        assert client.get("/join/", {"code": run.code}).url == f"/join/{run.code}/"


def test_the_runs_page_is_sent_again_only_when_it_has_changed(owner, client, run):
    page = owner.get(f"/runs/{run.pk}/")
    assert f"http://testserver/join/{run.code}/" in page.text and "Back to desk X" in page.text
    poll = f"/runs/{run.pk}/?shown={page.context['shown']}"
    assert owner.get(poll, headers={"HX-Request": "true"}).status_code == 204
    client.post(f"/join/{run.code}/", {"seat": "Y", "name": "Bala"})
    assert "Bala" in owner.get(poll, headers={"HX-Request": "true"}).text
