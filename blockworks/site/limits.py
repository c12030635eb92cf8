"""How much a browser may send at once."""

from django.http import Http404, HttpRequest, HttpResponse

from blockworks.site.origin import Application, Message, Receive, Send
from blockworks_utils.http import View

# Above the desk's own limit on a message, so that a merely long one is refused with its reason.
FRAME_BYTES = 64 * 1024
BODY_BYTES = 2 * 1024 * 1024


def small_bodies_only(inner: Application) -> Application:
    """Django stores a whole body, however large, before it looks at the size."""

    async def application(scope: Message, receive: Receive, send: Send) -> None:
        headers = dict(scope["headers"])
        if b"transfer-encoding" in headers:
            await _refuse(send, 411, "A request must state its length.")
        elif int(headers.get(b"content-length", 0)) > BODY_BYTES:
            await _refuse(send, 413, f"A request may be at most {BODY_BYTES // 1024**2} MB.")
        else:
            await inner(scope, receive, send)

    return application


def no_nul_in_a_path(get_response: View) -> View:
    """Nothing has such a name, and PostgreSQL would raise an error if asked to look for it."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if "\x00" in request.path:
            raise Http404
        return get_response(request)

    return middleware


async def _refuse(send: Send, status: int, reason: str) -> None:
    await send(
        {"type": "http.response.start", "status": status, "headers": [(b"content-type", b"text/plain")]}
    )
    await send({"type": "http.response.body", "body": reason.encode()})
