import pytest
from django.contrib.sessions.backends.db import SessionStore

from blockworks.live import runs, seats
from blockworks.live.seats import SeatTaken, Visitor
from tests.blockworks.live.support import SNAPSHOT


def guest():
    return Visitor(session=SessionStore())


def test_a_seat_is_its_first_takers_alone(run):
    first, second = guest(), guest()
    seats.take(run, "X", first, "Asha")
    assert seats.take(run, "X", first).name == "Asha"
    with pytest.raises(SeatTaken, match="station X"):
        seats.take(run, "X", second, "Ravi")
    assert (seats.held(run, first), seats.held(run, second)) == (["X"], [])


def test_a_guest_without_a_key_does_not_hold_the_empty_seats(run):
    assert not seats.may_see(run, "X", guest())
    assert not seats.runs_of(guest())


def test_one_person_at_both_ends_has_one_run(run):
    both = guest()
    seats.take(run, "Y", both)
    seats.take(run, "X", both)
    runs.create(SNAPSHOT)
    assert (seats.held(run, both), list(seats.runs_of(both))) == (["X", "Y"], [run])


def test_a_guests_seats_pass_to_their_account(run, client, django_user_model):
    session = client.session
    key = seats.take(run, "X", Visitor(session=session)).guest
    session.save()
    seats.take(run, "Y", guest())
    user = django_user_model.objects.create(staff_number="1001", name="Asha")
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    assert seats.held(run, Visitor(user)) == ["X"]
    assert seats.held(run, Visitor(guest=key)) == []


def test_a_code_is_found_however_it_is_typed(run):
    assert seats.by_code(f" {run.code[:3].lower()}-{run.code[3:]} ") == run
    assert seats.by_code("\x00" * 6) is None
