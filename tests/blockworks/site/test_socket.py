import json
import re
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from blockworks.site import limits


def seated_guest(server):
    """The socket address and cookie of a guest who has started a drill."""
    cookies = HTTPCookieProcessor()
    web = build_opener(cookies, ProxyHandler({}))
    with web.open(server.url) as home:
        token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', home.read().decode())[1]
    form = {"csrfmiddlewaretoken": token, "drill": "neale-ball/send-train", "seat": "X", "sender": "X"}
    with web.open(f"{server.url}/start/", urlencode(form).encode()) as started:
        run = re.search(r"/runs/([\w-]+)/", started.url)[1]
    cookie = "; ".join(f"{each.name}={each.value}" for each in cookies.cookiejar)
    return f"ws://127.0.0.1:{server.port}/ws/runs/{run}/X/", {"Cookie": cookie}


def test_the_real_socket_refuses_another_origin_and_an_oversized_frame(server):
    url, headers = seated_guest(server)
    with pytest.raises(InvalidStatus, match="403"):
        connect(url, origin="http://elsewhere.test", additional_headers=headers, proxy=None)

    with connect(url, origin=server.url, additional_headers=headers, proxy=None) as socket:
        assert json.loads(socket.recv(30))["type"] == "state"
        socket.send("x" * (limits.FRAME_BYTES + 1))
        with pytest.raises(ConnectionClosed) as closed:
            for _ in range(5):
                socket.recv(30)
    assert closed.value.rcvd.code == 1009
