import gzip
import http.client
import socket
import sqlite3
import stat
import subprocess
import sys
from contextlib import closing

import pytest

from blockworks.site import limits, paths
from tests.support.server import MANAGE, environment


def fetch(server, path, method="GET", **headers):
    with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=30)) as connection:
        connection.request(method, path, headers={k.replace("_", "-"): v for k, v in headers.items()})
        response = connection.getresponse()
        return response, response.read()


def manage(data, *args, **env):
    command = [sys.executable, MANAGE, *args]
    return subprocess.run(command, env=environment(data, **env), capture_output=True, text=True, timeout=120)


def test_a_fresh_server_is_safe_by_default(start_server):
    server = start_server(BLOCKWORKS_HOSTS="cabin.test")
    page, _ = fetch(server, "/")
    policy = page.getheader("Content-Security-Policy")
    assert "default-src 'self'" in policy and "frame-ancestors 'self'" in policy and "unsafe" not in policy

    style, body = fetch(server, "/static/css/site.css", Accept_Encoding="gzip")
    assert style.getheader("Content-Encoding") == "gzip"
    assert gzip.decompress(body) == (paths.STATIC / "css/site.css").read_bytes()

    missing, body = fetch(server, "/no/such/page/")
    assert missing.status == 404 and b"URLconf" not in body
    assert fetch(server, "/", Host="cabin.test")[0].status == 200
    stranger, body = fetch(server, "/", Host="elsewhere.test")
    assert stranger.status == 400 and b"BLOCKWORKS_HOSTS" in body
    assert b"at most 2 MB" in fetch(server, "/", "POST", Content_Length=str(limits.BODY_BYTES + 1))[1]
    assert b"state its length" in fetch(server, "/", "POST", Transfer_Encoding="chunked")[1]

    assert stat.S_IMODE((server.data / "secret-key").stat().st_mode) == 0o600
    with closing(sqlite3.connect(server.data / "blockworks.sqlite3")) as database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("wal",)


def test_the_printed_link_makes_an_instructor_who_stays_signed_in_over_a_restart(server, browser):
    page = browser.new_page()
    page.goto(server.setup_link)
    page.get_by_label("Name", exact=True).fill("Meera Nair")
    page.get_by_label("Staff number").fill("ins-1")
    page.get_by_label("Password", exact=True).fill("line clear 47")
    page.get_by_label("Password again").fill("line clear 47")
    page.get_by_role("button", name="Make the account").click()
    page.get_by_text("Your account is ready").wait_for()

    server.restart()
    assert server.setup_link is None
    page.reload()
    assert page.get_by_role("link", name="Results").first.is_visible()


def test_a_port_in_use_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = manage(tmp_path, "serve", "--port", str(port))
    assert result.returncode == 1
    assert f"Cannot listen on 127.0.0.1 port {port}" in result.stderr


def test_a_data_folder_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "file").touch()
    assert f"Cannot keep data in {tmp_path}/file/data" in manage(tmp_path / "file/data", "serve").stderr


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("BLOCKWORKS_HOSTS", "a.test, *"),
        ("BLOCKWORKS_GUESTS", "maybe"),
        ("BLOCKWORKS_TIME_ZONE", "Asia/Nowhere"),
    ],
)
def test_a_bad_setting_is_named_without_a_traceback(tmp_path, name, value):
    result = manage(tmp_path, "check", **{name: value})
    assert result.returncode == 1
    assert name in result.stderr and "Traceback" not in result.stderr


def test_listing_drills_makes_no_data_folder(tmp_path):
    assert "neale-ball/send-train" in manage(tmp_path / "data", "drills", "--json").stdout
    assert not (tmp_path / "data").exists()
