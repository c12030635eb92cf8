from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth import get_user
from django.db.models import F
from django.test import Client
from django.urls import reverse

from trainees import first_account
from trainees.models import User

pytestmark = pytest.mark.django_db
PASSWORD = "line clear 47"


def details(**changes):
    return {
        "name": "मीरा नायर",
        "staff_number": "sm-17",
        "password1": PASSWORD,
        "password2": PASSWORD,
    } | changes


def sign_in(client, number, password=PASSWORD):
    return client.post(reverse("sign-in"), {"username": number, "password": password})


@pytest.fixture
def meera():
    return User.objects.create_user("SM-17", PASSWORD, name="Meera")


def test_signing_up_makes_a_trainee_whatever_role_is_asked_for(client):
    client.post(reverse("sign-up"), details(role="administrator"))
    user = get_user(client)
    assert (user.staff_number, user.name, user.role) == ("SM-17", "मीरा नायर", "trainee")
    assert not user.is_instructor


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"staff_number": "sm-17"}, "already has an account"),
        ({"staff_number": "S M"}, "Use the letters"),
        ({"staff_number": "9" * 33}, "at most 32"),
        ({"name": "x" * 81}, "at most 80"),
        ({"name": "a\x07b"}, "control characters"),
        ({"name": " "}, "required"),
        ({"password1": "password", "password2": "password"}, "too common"),
        ({"password2": "another one 9"}, "didn’t match"),
    ],
)
def test_a_bad_sign_up_names_its_cause_and_makes_no_account(client, meera, changes, cause):
    page = client.post(reverse("sign-up"), details(staff_number="SM-18") | changes)
    assert cause in page.text
    assert list(User.objects.all()) == [meera]


@pytest.mark.parametrize(
    ("asked", "given"), [("/join/ABC/", "/join/ABC/"), ("//elsewhere.test/", "/"), ("sign-out", "/")]
)
def test_signing_up_returns_only_to_a_page_of_this_site(client, asked, given):
    assert client.post(reverse("sign-up"), details(next=asked)).url == given


def test_a_staff_number_signs_in_in_either_case_and_signs_out(client, meera):
    sign_in(client, " sm-17 ")
    assert get_user(client) == meera
    client.post(reverse("sign-out"))
    assert get_user(client).is_anonymous


def test_five_wrong_passwords_lock_the_account_everywhere_but_not_the_classroom(client, meera):
    ravi = User.objects.create_user("SM-18", PASSWORD, name="Ravi")
    for number in ["SM-17", "sm-17", "Sm-17", "sM-17"]:
        assert "do not match" in sign_in(client, number, "wrong").text
    sign_in(client, "SM-17", "wrong")

    elsewhere = Client(REMOTE_ADDR="127.0.0.2")
    assert "locked for 5 minutes" in sign_in(elsewhere, "SM-17").text
    assert get_user(elsewhere).is_anonymous
    sign_in(client, "SM-18")
    assert get_user(client) == ravi

    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=6))
    sign_in(elsewhere, "SM-17")
    assert get_user(elsewhere) == meera


def test_changing_a_password_needs_the_old_one_and_signs_other_computers_out(client, meera):
    other = Client()
    sign_in(client, "SM-17")
    sign_in(other, "SM-17")
    new = {"new_password1": "train out of section", "new_password2": "train out of section"}
    assert "entered incorrectly" in client.post(reverse("change-password"), new | {"old_password": "no"}).text
    assert get_user(other) == meera

    client.post(reverse("change-password"), new | {"old_password": PASSWORD})
    assert get_user(client).check_password("train out of section")
    assert get_user(other).is_anonymous


def test_the_first_link_makes_one_administrator_and_is_not_offered_again(client):
    link = reverse("setup", args=[first_account.offer()])
    client.post(link, details())
    assert get_user(client).role == "administrator"
    assert get_user(client).is_instructor
    assert "no longer works" in Client().post(link, details(staff_number="SM-18")).text
    assert User.objects.count() == 1
    assert first_account.offer() is None


def test_a_mistake_in_the_form_does_not_spend_the_link(client):
    key = first_account.offer()
    assert "didn’t match" in client.post(reverse("setup", args=[key]), details(password2="slip")).text
    assert first_account.is_open(key)


def test_a_guessed_or_superseded_link_makes_nobody(client):
    earlier = first_account.offer()
    first_account.offer()
    for key in [earlier, "guess"]:
        assert client.post(reverse("setup", args=[key]), details()).status_code == 410
    assert not User.objects.exists()


def test_of_two_who_opened_the_link_only_the_first_claims_it():
    key = first_account.offer()
    assert first_account.claim(key, User(staff_number="A", name="A"))
    assert not first_account.claim(key, User(staff_number="B", name="B"))
    assert [user.staff_number for user in User.objects.all()] == ["A"]
