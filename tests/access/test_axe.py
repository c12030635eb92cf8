"""axe on the page of every route. The rules say how to reach each, so a new one cannot be missed."""

from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.staticfiles import finders
from django.core.cache import cache
from django.db import transaction
from django.urls import reverse

from blockworks.live import seats
from tests.access.test_routes import client_of, given, rules
from tests.access.world import World
from tests.support.axe import violations

# Nothing listens here: the browser is answered from what the test client fetched.
ORIGIN = "http://127.0.0.1"
FIRST_CHOICE = ("guest", "owner", "instructor", "administrator")


def responses():
    """(name, path, response) for each rule, as the least privileged who may use it, and for a missing page."""
    cache.clear()
    world = World()
    yield "missing", "/missing/", client_of(None).get("/missing/")
    for name, rule in rules("RULES"):
        path = reverse(name, args=rule.args(world))
        client = client_of(getattr(world, next(who for who in FIRST_CHOICE if who in rule.allowed)))
        post, query = given(rule.post, world), given(rule.query, world)
        with transaction.atomic():
            response = client.get(path, query) if post is None else client.post(path, post)
            transaction.set_rollback(True)
        yield name, path, response
    # These two send anybody else elsewhere.
    seats.take(world.run, "Y", seats.Visitor(user=world.owner))
    path = reverse("both", args=[world.run.pk])
    yield "both", path, client_of(world.owner).get(path)
    world.other.slip_issued = world.other.joined
    world.other.save()
    path = reverse("first-password")
    yield "first-password", path, client_of(world.other).get(path)


def is_page(response):
    return not response.streaming and response.content.lstrip().lower().startswith(b"<!doctype html")


def showing(browser, served):
    def answer(route):
        path = urlsplit(route.request.url).path
        if path.startswith(settings.STATIC_URL):
            route.fulfill(path=finders.find(path.removeprefix(settings.STATIC_URL)))
        elif route.request.frame.parent_frame:
            # What a frame holds is a route too, and has its own turn.
            route.fulfill(body="", content_type="text/html")
        elif response := served.get(path):
            route.fulfill(body=response.content, content_type=response["Content-Type"])
        else:
            route.abort()

    page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
    page.route("**/*", answer)
    page.route_web_socket("**/ws/**", lambda socket: None)
    return page


def test_no_page_breaks_a_rule_of_wcag(db, browser):
    fetched = [each for each in responses() if not each[2].streaming and each[2].content]
    served = {path: response for _name, path, response in fetched}
    page, found, checked = showing(browser, served), {}, set()
    for name, path, response in filter(lambda each: is_page(each[2]), fetched):
        served[path] = response
        page.goto(ORIGIN + path)
        if broken := violations(page):
            found[name] = broken
        checked.add(name)
    assert found == {}
    assert {"home", "desk", "both", "debrief", "replay", "class-wall", "exam", "first-password"} <= checked


def test_axe_finds_faults_put_into_a_sound_page(db, client, browser):
    page = showing(browser, {"/": client.get("/")})
    page.goto(ORIGIN)
    page.evaluate("""() => {
        document.querySelector("main").append(document.createElement("input"));
        const faint = Object.assign(document.createElement("p"), { textContent: "Faint words" });
        Object.assign(faint.style, { color: "#ccc", background: "#fff" });
        document.body.prepend(faint);
    }""")
    assert {each.split()[0] for each in violations(page)} >= {"label", "color-contrast"}
