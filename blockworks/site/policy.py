"""The Content Security Policy: nothing inline, nothing from another site."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

View = Callable[[HttpRequest], HttpResponse]

POLICY = (
    "default-src 'self'; img-src 'self' data:; connect-src 'self' {socket}; object-src 'none'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'self'"
)


def content_security_policy(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        # Older Safari does not count the site's own socket as 'self'.
        socket = f"{'wss' if request.is_secure() else 'ws'}://{request.get_host()}"
        response = get_response(request)
        # A policy cannot name an IPv6 address.
        response.setdefault("Content-Security-Policy", POLICY.format(socket="" if "[" in socket else socket))
        return response

    return middleware
