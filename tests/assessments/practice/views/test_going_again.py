from django.test import Client

from blockworks.models import Run


def again(client, run):
    return client.post(f"/runs/{run.pk}/again/")


def test_partners_who_both_go_again_meet_in_one_new_run(cast, end):
    end(cast.run)
    first, second = again(cast.partner, cast.run), again(cast.owner, cast.run)
    new = Run.objects.exclude(pk__in=[cast.run.pk, cast.other_run.pk]).get()
    assert (first.url, second.url) == (f"/runs/{new.pk}/Y/", f"/runs/{new.pk}/X/")
    assert [seat.name for seat in new.seats.all()] == ["Asha", "Bala"]
    assert again(cast.owner, cast.run).url == second.url


def test_going_again_keeps_the_direction_and_both_ends(client, start, end):
    end(run := start(client, ends="both", sender="Y", seed=999_999_999))
    response = again(client, run)
    new = Run.objects.get(ended=None)
    assert response.url == f"/runs/{new.pk}/both/"
    assert new.drill["options"] == run.drill["options"] and new.seed != run.seed


def test_a_partner_whose_seat_has_gone_gets_a_run_of_their_own(cast, end):
    end(cast.run)
    new = Run.objects.get(pk=again(cast.owner, cast.run).url.split("/")[2])
    Client().post(f"/join/{new.code}/", {"seat": "Y", "name": "Esha"})
    assert str(new.pk) not in again(cast.partner, cast.run).url
    assert new.seats.get(letter="Y").name == "Esha"


def test_only_a_holder_of_a_run_that_is_over_goes_again(cast, end):
    assert again(cast.owner, cast.run).url == f"/runs/{cast.run.pk}/"
    end(cast.run)
    assert again(cast.instructor, cast.run).url == f"/runs/{cast.run.pk}/"
    assert again(cast.outsider, cast.run).status_code == again(cast.stranger, cast.run).status_code == 404
    assert Run.objects.count() == 2


def test_a_guest_cannot_go_again_once_guests_are_off(client, start, end, settings):
    end(run := start(client))
    settings.BLOCKWORKS_GUESTS = False
    assert again(client, run).url.startswith("/accounts/")
    assert Run.objects.count() == 1
