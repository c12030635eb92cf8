"""The Content Security Policy: nothing inline, nothing from another site."""

from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from blockworks_utils.http import View

POLICY = (
    "default-src 'self'; img-src 'self' data:; connect-src 'self' {socket}; object-src 'none'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'self'"
)


def content_security_policy(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        try:
            host = request.get_host()
        except DisallowedHost:
            reason = _(
                "Blockworks does not answer to this name. Use an address that it printed at start, "
                "or add the name to BLOCKWORKS_HOSTS."
            )
            return HttpResponse(reason, content_type="text/plain; charset=utf-8", status=400)
        # Older Safari does not count the site's own socket as 'self'.
        socket = f"{'wss' if request.is_secure() else 'ws'}://{host}"
        response = get_response(request)
        # A policy cannot name an IPv6 address.
        response.setdefault("Content-Security-Policy", POLICY.format(socket="" if "[" in socket else socket))
        return response

    return middleware
