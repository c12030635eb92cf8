import pytest
from django.test import Client
from django.urls import reverse
from django.utils import translation

from trainees.models import User

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def back_to_english():
    yield
    translation.activate("en")


def choose(client, language, **more):
    return client.post(reverse("language"), {"language": language, **more})


def test_a_guest_chooses_hindi_and_is_told_that_it_is_model_translated(client):
    assert choose(client, "hi", next="/course/").url == "/course/"
    page = client.get("/course/").text
    assert '<html lang="hi">' in page and "मॉडल" in page
    assert "Call attention" not in client.get(reverse("procedure", args=["neale/send-train"])).text


def test_the_choice_follows_its_user_to_another_browser_and_no_one_else(client):
    user = User.objects.create_user("T1", name="Asha")
    client.force_login(user)
    choose(client, "hi")
    other = Client()
    assert '<html lang="en">' in other.get("/").text
    other.force_login(User.objects.get(pk=user.pk))
    assert '<html lang="hi">' in other.get("/").text
    # The socket reads the cookie.
    assert other.cookies["django_language"].value == "hi"
    choose(other, "en")
    assert '<html lang="en">' in client.get("/").text


def test_an_unknown_language_or_another_sites_address_is_not_followed(client):
    refused = choose(client, "xx")
    assert (refused.status_code, refused.text) == (400, "Blockworks is not translated into that language.")
    assert choose(client, "hi", next="//example.org/").url == "/"
