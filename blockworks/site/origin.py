"""Only this site's own pages may open its sockets."""

from collections.abc import Awaitable, Callable
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.http.request import split_domain_port, validate_host

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]
Application = Callable[[Message, Receive, Send], Awaitable[None]]


def same_origin(origin: str, host: str) -> bool:
    """Stricter than ALLOWED_HOSTS alone, which would admit a page from another port of this machine."""
    try:
        page = urlsplit(origin)
    except ValueError:
        return False
    domain, _port = split_domain_port(host)
    return (
        page.scheme in ("http", "https")
        and page.netloc.lower() == host.lower()
        and validate_host(domain, settings.ALLOWED_HOSTS)
    )


def own_pages_only(inner: Application) -> Application:
    async def application(scope: Message, receive: Receive, send: Send) -> None:
        headers = {name: value.decode("latin-1") for name, value in scope["headers"]}
        if same_origin(headers.get(b"origin", ""), headers.get(b"host", "")):
            await inner(scope, receive, send)
        else:
            await receive()
            await send({"type": "websocket.close", "code": 1008})

    return application
