import pytest
from asgiref.testing import ApplicationCommunicator

from blockworks.ops import network
from blockworks.site.origin import own_pages_only


@pytest.fixture
def classroom(monkeypatch):
    monkeypatch.setattr(network, "lan_addresses", lambda: ["192.0.2.7"])
    monkeypatch.setattr(network.socket, "gethostname", lambda: "Cabin.school.test")


def test_a_classroom_server_answers_to_its_address_and_its_names(classroom):
    names = network.host_names("0.0.0.0", "0.0.0.0")
    assert {"192.0.2.7", "cabin", "cabin.local", "cabin.school.test"} <= set(names)
    assert network.addresses("0.0.0.0") == ["127.0.0.1", "192.0.2.7"]


def test_a_loopback_server_answers_to_no_network_name(classroom):
    assert network.host_names("127.0.0.1", "127.0.0.1") == ["127.0.0.1"]
    assert network.host_names("::1", "::1") == ["[::1]"]


def test_a_star_never_becomes_an_allowed_host(classroom):
    assert "*" not in network.host_names("*", "0.0.0.0")


async def accept(scope, receive, send):
    await receive()
    await send({"type": "websocket.accept"})


@pytest.mark.parametrize(
    ("origin", "host", "answer"),
    [
        (b"http://localhost:8000", b"localhost:8000", "accept"),
        (b"http://[::1]:8000", b"[::1]:8000", "accept"),
        (b"http://localhost:9000", b"localhost:8000", "close"),
        (b"http://elsewhere.test", b"localhost:8000", "close"),
        (b"http://elsewhere.test", b"elsewhere.test", "close"),
        (b"http://[", b"localhost", "close"),
        (b"null", b"localhost", "close"),
        (None, b"localhost", "close"),
    ],
)
async def test_a_socket_opens_only_from_the_page_of_its_own_host(origin, host, answer):
    headers = [(b"host", host), *([(b"origin", origin)] if origin else [])]
    socket = ApplicationCommunicator(own_pages_only(accept), {"type": "websocket", "headers": headers})
    await socket.send_input({"type": "websocket.connect"})
    assert (await socket.receive_output(10))["type"] == f"websocket.{answer}"
