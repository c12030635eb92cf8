"""Every route and socket, tried as each of the cast. tests/access/rule.py says how to add a rule."""

from importlib import import_module
from pathlib import Path

import pytest
from asgiref.sync import async_to_sync
from asgiref.testing import ApplicationCommunicator
from django.conf import settings
from django.core.cache import cache
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver, path, reverse

from blockworks.live import db_threads
from blockworks.site import asgi
from tests.access.rule import CAST
from tests.access.world import World

FILES = [
    import_module(f"tests.access.{file.stem}") for file in sorted(Path(__file__).parent.glob("rules_*.py"))
]


def rules(table):
    return [
        (name, rule)
        for file in FILES
        for name, given in getattr(file, table, {}).items()
        for rule in (given if isinstance(given, list) else [given])
    ]


def cases(table):
    return [pytest.param(name, rule, id=name) for name, rule in rules(table)]


def names(patterns):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from names(pattern.url_patterns)
        else:
            yield pattern.name or f"unnamed: {pattern.pattern}"


def without_a_rule(patterns):
    return set(names(patterns)) - {name for name, _rule in rules("RULES")}


def client_of(user):
    client = Client()
    if user:
        client.force_login(user)
    return client


def given(value, world):
    return value(world) if callable(value) else value


def is_refusal(response):
    to_sign_in = response.status_code == 302 and response.url.startswith(reverse("sign-in") + "?")
    return to_sign_in or response.status_code in (403, 404)


def test_every_route_has_a_rule():
    assert without_a_rule(get_resolver().url_patterns) == set()


def test_a_new_route_is_noticed_even_without_a_name():
    added = [path("a/", print, name="novelty"), path("b/", print)]
    assert without_a_rule(added) == {"novelty", "unnamed: b/"}


def test_every_socket_has_a_rule():
    # The empty route is the one that refuses everybody.
    routes = {str(route.pattern) for route in asgi.router.routes} - {""}
    assert routes == {name for name, _rule in rules("SOCKETS")}


@pytest.mark.parametrize(("name", "rule"), cases("RULES"))
def test_a_route_admits_only_those_that_its_rule_names(db, name, rule):
    cache.clear()
    world = World()
    url = reverse(name, args=rule.args(world))
    admitted = set()
    for who in CAST:
        client = client_of(getattr(world, who))
        # Made outside the savepoint, since the world keeps what it makes.
        post, query = given(rule.post, world), given(rule.query, world)
        with transaction.atomic():
            with CaptureQueriesContext(connection) as queries:
                response = client.get(url, query) if post is None else client.post(url, post)
            assert response.status_code != 405, "The rule tries the wrong method."
            assert response.status_code < 500
            if is_refusal(response):
                writes = [q["sql"] for q in queries if q["sql"].startswith(("INSERT", "UPDATE", "DELETE"))]
                assert [sql for sql in writes if "django_session" not in sql] == [], who
                assert world.group.name not in response.text, who
                assert who == "owner" or world.owner.name not in response.text, who
                if post is None:
                    posted = client.post(url)
                    assert is_refusal(posted) or posted.status_code == 405, who
            else:
                admitted.add(who)
            transaction.set_rollback(True)
    assert admitted == set(rule.allowed)


async def opens(address, session):
    headers = {
        "host": "localhost",
        "origin": "http://localhost",
        "cookie": f"{settings.SESSION_COOKIE_NAME}={session}",
    }
    scope = {
        "type": "websocket",
        "path": address,
        "headers": [(k.encode(), v.encode()) for k, v in headers.items()],
    }
    socket = ApplicationCommunicator(asgi.application, scope)
    await socket.send_input({"type": "websocket.connect"})
    answer = await socket.receive_output(20)
    await socket.send_input({"type": "websocket.disconnect", "code": 1000})
    await socket.wait(20)
    await db_threads.close()
    return answer["type"] == "websocket.accept"


def opens_for(user, address):
    return async_to_sync(opens)(address, client_of(user).session.session_key)


@pytest.mark.parametrize(("name", "rule"), cases("SOCKETS"))
def test_a_socket_admits_only_those_that_its_rule_names(transactional_db, name, rule):
    world = World()
    address = rule.args(world)
    assert {who for who in CAST if opens_for(getattr(world, who), address)} == set(rule.allowed)


def test_a_slips_password_opens_no_socket(transactional_db):
    world = World()
    world.owner.slip_issued = world.owner.joined
    world.owner.save()
    assert not opens_for(world.owner, f"/ws/runs/{world.run.pk}/X/")
