import pytest
from django.test import Client
from django.views.defaults import server_error

from blockworks.models import Run

pytestmark = pytest.mark.django_db


def test_an_unknown_address_gets_the_sites_own_page(client):
    response = client.get("/no-such-page/")
    assert response.status_code == 404 and "Nothing on this line" in response.text


def test_a_trainee_is_told_why_the_results_are_closed(account):
    assert "Only instructors see" in account("SM1", "Asha").get("/results/").text


def test_a_form_without_its_token_is_explained_and_changes_nothing(start_form):
    response = Client(enforce_csrf_checks=True).post("/start/", start_form)
    assert response.status_code == 403 and "Allow cookies for this site" in response.text
    assert not Run.objects.exists()


def test_a_request_with_too_many_fields_is_explained(client):
    response = client.get("/history/?" + "a=1&" * 1001)
    assert response.status_code == 400 and "Request not understood" in response.text


def test_the_page_for_a_server_failure_needs_no_database(rf, django_assert_num_queries):
    with django_assert_num_queries(0):
        assert "A failure at our end" in server_error(rf.get("/")).text
