import socket
from argparse import ArgumentTypeError
from contextlib import suppress
from typing import Any

import uvicorn
from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError, connections
from django.urls import reverse

from blockworks.site import limits, network
from trainees import first_account


def port_number(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError(f"{text!r} is not a port number from 0 to 65535")
    return int(text)


class Server(uvicorn.Server):
    """Prints its address only once it will answer there."""

    greeting = ""

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if self.started:
            print(self.greeting, flush=True)


class Command(BaseCommand):
    help = "Bring the database up to date and serve Blockworks from this one process."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--host", default="127.0.0.1", help="default 127.0.0.1; 0.0.0.0 serves a classroom network"
        )
        parser.add_argument("--port", type=port_number, default=8000, help="default 8000; 0 picks a free one")

    def handle(self, *args: Any, **options: Any) -> None:
        host, port = options["host"].strip("[]"), options["port"]
        # First, so that starting twice by mistake leaves the running server's files and link alone.
        try:
            listener = network.listen(host, port)
        except (OSError, TypeError) as error:
            raise CommandError(
                f"Cannot listen on {host} port {port}: {error}. Choose another with --host or --port."
            ) from error
        bound, port = listener.getsockname()[:2]
        settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, *network.host_names(host, bound)]

        try:
            call_command("migrate", interactive=False, verbosity=0)
        except DatabaseError as error:
            raise CommandError(f"Cannot use the database in {settings.DATA}: {error}.") from error
        call_command("collectstatic", interactive=False, clear=True, verbosity=0)
        call_command("clearsessions")
        key = first_account.offer()
        connections.close_all()

        server = Server(
            uvicorn.Config(
                "blockworks.site.asgi:application",
                lifespan="on",
                ws_max_size=limits.FRAME_BYTES,
                log_config=None,
                access_log=False,
                proxy_headers=False,
                server_header=False,
                timeout_graceful_shutdown=3,
            )
        )
        urls = [f"http://{name}:{port}" for name in network.addresses(bound)]
        settings.BLOCKWORKS_NETWORK_URL = f"{urls[1]}/" if urls[1:] else ""
        server.greeting = greeting(urls, key)
        with suppress(KeyboardInterrupt):
            server.run([listener])
        if not server.started:
            raise CommandError("The server did not start.")


def greeting(urls: list[str], key: str | None) -> str:
    lines = [f"Blockworks is at {urls[0]}/", *(f"On your network: {url}/" for url in urls[1:])]
    if key:
        lines.append(
            f"Make the first instructor's account (works once): {urls[0]}{reverse('setup', args=[key])}"
        )
    return "\n".join([*lines, f"Data is kept in {settings.DATA}", "Press Ctrl+C to stop."])
