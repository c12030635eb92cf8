"""`blockworks serve` with the benchmark's sockets added. Nothing else routes to them."""

import os
import resource
import sys
import time
from pathlib import Path
from typing import Any

import django
from channels.consumer import get_handler_name
from channels.generic.websocket import AsyncJsonWebsocketConsumer, AsyncWebsocketConsumer
from django.core.management import call_command
from django.urls import path


class Relay(AsyncWebsocketConsumer):  # type: ignore[misc]
    """Channels as it comes: each frame goes to the pair's group, unread and unstored."""

    async def connect(self) -> None:
        self.pair = f"relay.{self.scope['url_route']['kwargs']['run_id'].hex}"
        await self.channel_layer.group_add(self.pair, self.channel_name)
        await self.accept()
        await self.send('{"type":"state"}')

    async def disconnect(self, code: int) -> None:
        await self.channel_layer.group_discard(self.pair, self.channel_name)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        await self.channel_layer.group_send(self.pair, {"type": "frame", "text": text_data})

    async def frame(self, message: dict[str, str]) -> None:
        await self.send(message["text"])


class LeanRelay(Relay):
    """Without the visit to a thread that Channels makes before each message, which a desk also leaves out."""

    async def dispatch(self, message: dict[str, Any]) -> None:
        await getattr(self, get_handler_name(message))(message)


class Usage(AsyncJsonWebsocketConsumer):  # type: ignore[misc]
    async def receive_json(self, content: Any, **kwargs: Any) -> None:
        await self.send_json({"cpu": time.process_time(), "memory": _resident()})


def _resident() -> int:
    if (pages := Path("/proc/self/statm")).exists():
        return int(pages.read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss  # macOS: the peak, in bytes.


def main() -> None:
    django.setup()
    from blockworks.live.routing import websocket_urlpatterns

    websocket_urlpatterns[:0] = [
        path("ws/relay/<uuid:run_id>/<str:seat>/", Relay.as_asgi()),
        path("ws/lean/<uuid:run_id>/<str:seat>/", LeanRelay.as_asgi()),
        path("ws/usage/", Usage.as_asgi()),
    ]
    call_command("serve", *sys.argv[1:])


if __name__ == "__main__":
    main()
