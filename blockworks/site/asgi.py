"""Pages, sockets and the clock in one ASGI application."""

import os
import warnings
from typing import cast

from django.core.asgi import get_asgi_application

from blockworks.site import paths
from blockworks.site.limits import small_bodies_only
from blockworks.site.origin import Application, Message, Receive, Send, own_pages_only

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "blockworks.site.settings")
paths.prepare_data_folder()
pages = get_asgi_application()

# These load models, so they must follow Django's setup.
from channels.auth import AuthMiddlewareStack  # noqa: E402
from channels.routing import ProtocolTypeRouter, URLRouter  # noqa: E402

from blockworks.live.clock import lifespan  # noqa: E402
from blockworks.live.consumer import reject_socket  # noqa: E402
from blockworks.live.routing import websocket_urlpatterns  # noqa: E402
from trainees import first_password  # noqa: E402

# Django reads each of WhiteNoise's files whole, which suits files this small.
warnings.filterwarnings("ignore", message="StreamingHttpResponse must consume synchronous iterators")

router = URLRouter(websocket_urlpatterns)


async def sockets(scope: Message, receive: Receive, send: Send) -> None:
    """A slip's password opens no socket, as it opens no page."""
    await (reject_socket if first_password.is_due(scope["user"]) else router)(scope, receive, send)


application = ProtocolTypeRouter(
    {
        "http": small_bodies_only(cast(Application, pages)),
        "websocket": own_pages_only(AuthMiddlewareStack(sockets)),
        "lifespan": lifespan,
    }
)
