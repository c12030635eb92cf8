import pytest
from django.test import Client

from assessments.practice import urls

EVERYONE = ("owner", "partner", "outsider", "stranger", "instructor")
INSIDERS = {"owner", "partner", "instructor"}
# Each route of a run that is over: who may open it, and something that only it says.
ROUTES = {
    "": (INSIDERS, "Run over"),
    "both/": (INSIDERS, "Run over"),
    "transcript/": (INSIDERS, "drill neale-ball/send-train"),
    "X/debrief/": ({"owner", "instructor"}, "What you did at X"),
    "Y/debrief/": ({"partner", "instructor"}, "What you did at Y"),
    "Q/debrief/": (set(), "Debrief"),
}


def test_every_route_of_a_run_is_tried_here():
    patterns = {str(route.pattern) for route in urls.urlpatterns if "run_id" in str(route.pattern)}
    tried = {f"runs/<uuid:run_id>/{route}".replace("/X/", "/<str:seat>/") for route in ROUTES}
    assert patterns - tried == {"runs/<uuid:run_id>/again/"}  # a POST, tried in test_going_again.py


def test_a_run_opens_only_to_its_own_people(cast, end):
    end(cast.run)
    for route, (allowed, words) in ROUTES.items():
        for person in EVERYONE:
            response = getattr(cast, person).get(f"/runs/{cast.run.pk}/{route}", follow=True)
            expected = (200, True) if person in allowed else (404, False)
            assert (response.status_code, words in response.text) == expected, (route, person)


def test_a_run_under_way_gives_up_neither_marks_nor_transcript(cast):
    home = f"/runs/{cast.run.pk}/"
    for route in ("X/debrief/", "transcript/", "both/"):
        assert cast.owner.get(home + route).url == home
        assert cast.instructor.get(home + route).url == home
        assert cast.outsider.get(home + route).status_code == 404


def test_the_runs_page_links_only_what_each_may_open(cast, end):
    def linked(client, route):
        page = client.get(f"/runs/{cast.run.pk}/").text
        return [letter for letter in "XY" if f'"/runs/{cast.run.pk}/{letter}/{route}"' in page]

    people = cast.owner, cast.partner, cast.instructor
    assert [linked(client, "") for client in people] == [["X"], ["Y"], []]
    end(cast.run)
    assert [linked(client, "debrief/") for client in people] == [["X"], ["Y"], ["X", "Y"]]


def test_a_history_holds_only_ones_own_seats(cast):
    def listed(client):
        rows = client.get("/history/").context["rows"]
        return [(run, seat.letter) for run, seats in rows for seat in seats]

    assert listed(cast.owner) == [(cast.run, "X")]
    assert listed(cast.partner) == [(cast.run, "Y")]
    assert listed(cast.outsider) == [(cast.other_run, "X")]
    assert listed(cast.stranger) == listed(cast.instructor) == []


def test_only_an_instructor_sees_everybodys_results(cast):
    assert all(name in cast.instructor.get("/results/").text for name in ("Asha", "Bala", "Chandra"))
    for client in cast.owner, cast.partner, cast.outsider, cast.stranger:
        response = client.get("/results/")
        assert response.status_code == 403 or response.url.startswith("/accounts/")
        assert str(cast.run.pk) not in response.text


@pytest.mark.parametrize("path", ["/history/", "/runs/{run.pk}/", "/runs/{run.pk}/X/debrief/", "/results/"])
def test_a_name_is_shown_as_text_and_never_cached(account, start, end, path):
    guest = Client()
    end(run := start(guest, name="<i>Asha</i>"))
    reader = account("TI1", "Devi", "administrator") if path == "/results/" else guest
    response = reader.get(path.format(run=run))
    assert "&lt;i&gt;Asha" in response.text and "<i>" not in response.text
    assert "no-store" in response["Cache-Control"]
