import socket

import pytest

from blockworks.site import services
from tests.blockworks.ops.test_serving import fetch, manage

pytestmark = pytest.mark.slow

PASSWORD = "tablet-42"


@pytest.fixture
def dead_port():
    """Held, so that nothing else can answer there."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("DATABASE_URL", "mysql://u:{password}@127.0.0.1:{port}/x", "must look like"),
        ("DATABASE_URL", "postgresql://u:1/{password}@127.0.0.1:{port}/x", "%-escaped"),
        ("DATABASE_URL", "postgresql://u:{password}%zz@127.0.0.1:{port}/x", "%-escape"),
        ("DATABASE_URL", "postgresql://u:{password}@127.0.0.1:{port}/x", "refused"),
        ("REDIS_URL", "redis://:{password}@127.0.0.1:{port}/first", "database number"),
        ("REDIS_URL", "redis://:{password}@127.0.0.1:{port}/0", "refused"),
        ("BLOCKWORKS_SECRET_KEY", "{password}", "50 random"),
        ("BLOCKWORKS_PROXIES", "*", "IP addresses"),
    ],
)
def test_a_wrong_or_unreachable_service_is_named_without_its_password(tmp_path, dead_port, name, value, said):
    result = manage(
        tmp_path, "serve", "--port", "0", **{name: value.format(password=PASSWORD, port=dead_port)}
    )
    assert result.returncode == 1
    assert name in result.stderr and said in result.stderr
    assert "Traceback" not in result.stderr and PASSWORD not in result.stdout + result.stderr


@pytest.mark.parametrize("command", ["serve --port 0 --workers 2", "worker"])
def test_several_processes_are_refused_without_redis(tmp_path, command):
    result = manage(tmp_path, *command.split())
    assert result.returncode == 1 and "needs REDIS_URL" in result.stderr


def test_the_deployment_check_is_clean_only_with_tls(tmp_path):
    check = ["check", "--deploy", "--fail-level", "WARNING"]
    assert "no issues" in manage(tmp_path, *check, BLOCKWORKS_TLS="on").stdout
    assert "security.W008" in manage(tmp_path, *check).stderr


def test_behind_tls_the_proxy_says_who_came_and_how(start_server):
    server = start_server(BLOCKWORKS_TLS="on", BLOCKWORKS_HOSTS="cabin.test", BLOCKWORKS_LOG="info")
    assert fetch(server, "/", Host="cabin.test")[0].getheader("Location") == "https://cabin.test/"
    assert fetch(server, "/health/", Host="probe.test")[1] == b'{"status": "ok", "database": "ok"}'

    key = server.setup_link.split("/")[-2]
    proxied = {"Host": "cabin.test", "X_Forwarded_Proto": "https", "X_Forwarded_For": "127.0.0.8, 127.0.0.9"}
    page, _ = fetch(server, f"/accounts/setup/{key}/", **proxied)
    assert "Secure" in page.getheader("Set-Cookie") and page.getheader("Strict-Transport-Security")
    assert "wss://cabin.test" in page.getheader("Content-Security-Policy")
    server.stop()
    assert '127.0.0.9:0 - "GET /accounts/setup/KEY/' in server.output


def test_a_client_that_is_no_proxy_cannot_choose_its_address(start_server):
    server = start_server(BLOCKWORKS_PROXIES="127.0.0.7", BLOCKWORKS_LOG="info")
    page, _ = fetch(server, "/", X_Forwarded_For="127.0.0.9", X_Forwarded_Proto="https")
    assert "Secure" not in page.getheader("Set-Cookie")
    server.stop()
    assert '"GET / ' in server.output and "127.0.0.9" not in server.output


@pytest.mark.django_db
def test_with_redis_down_health_says_so_and_pages_still_work(client, settings, dead_port):
    settings.REDIS_URL = f"redis://127.0.0.1:{dead_port}/0"
    settings.CACHES = {"default": services.cache(settings.REDIS_URL, "test")}
    health = client.get("/health/")
    assert (health.status_code, health.json()) == (503, {"status": "down", "database": "ok", "redis": "down"})
    assert client.get("/join/ABCDEF/").status_code == 404
