import os
import socket
from argparse import ArgumentTypeError
from contextlib import suppress
from typing import Any

import uvicorn
from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connections
from django.urls import reverse
from uvicorn.supervisors import Multiprocess

from blockworks.ops import housekeeping, network, readiness
from blockworks.site import limits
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
    help = "Bring the database up to date and serve Blockworks."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--host", default="127.0.0.1", help="default 127.0.0.1; 0.0.0.0 serves a classroom network"
        )
        parser.add_argument("--port", type=port_number, default=8000, help="default 8000; 0 picks a free one")
        parser.add_argument(
            "--workers",
            type=readiness.process_count,
            default=1,
            help="web processes; default 1, and more need REDIS_URL",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        host, port = options["host"].strip("[]"), options["port"]
        workers = options["workers"]
        if workers > 1 and not settings.REDIS_URL:
            raise CommandError(
                f"--workers {workers} needs REDIS_URL: without Redis, a bell would not reach a desk on another process."
            )
        readiness.require_services()
        # Before any change, so that starting twice by mistake leaves the running server's files and link alone.
        try:
            listener = network.listen(host, port)
        except (OSError, TypeError) as error:
            raise CommandError(
                f"Cannot listen on {host} port {port}: {error}. Choose another with --host or --port."
            ) from error
        bound, port = listener.getsockname()[:2]
        urls = [f"http://{name}:{port}" for name in network.addresses(bound)]
        _answer_to(network.host_names(host, bound), urls)

        with readiness.startup_lock():
            readiness.migrate()
            # Another server may be reading this folder, unless there can be only one.
            call_command("collectstatic", interactive=False, clear=not settings.REDIS_URL, verbosity=0)
            key = first_account.offer()
        connections.close_all()
        housekeeping.start()

        config = uvicorn.Config(
            "blockworks.site.asgi:application",
            lifespan="on",
            workers=workers,
            ws_max_size=limits.FRAME_BYTES,
            log_config=None,
            access_log=settings.BLOCKWORKS_LOG == "info",
            proxy_headers=bool(settings.BLOCKWORKS_PROXIES),
            forwarded_allow_ips=settings.BLOCKWORKS_PROXIES,
            server_header=False,
            timeout_graceful_shutdown=3,
            timeout_worker_healthcheck=60,
        )
        if workers > 1:
            # The socket is listening, so an early browser waits for the first process.
            print(greeting(urls, key), flush=True)
            Multiprocess(config, sockets=[listener]).run()
            return
        server = Server(config)
        server.greeting = greeting(urls, key)
        with suppress(KeyboardInterrupt):
            server.run([listener])
        if not server.started:
            raise CommandError("The server did not start.")


def _answer_to(names: list[str], urls: list[str]) -> None:
    settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, *names]
    if urls[1:] and not settings.BLOCKWORKS_NETWORK_URL:
        settings.BLOCKWORKS_NETWORK_URL = f"{urls[1]}/"
    # Further processes read their settings afresh.
    os.environ["BLOCKWORKS_HOSTS"] = ",".join(settings.ALLOWED_HOSTS)
    os.environ["BLOCKWORKS_NETWORK_URL"] = settings.BLOCKWORKS_NETWORK_URL


def greeting(urls: list[str], key: str | None) -> str:
    lines = [f"Blockworks is at {urls[0]}/", *(f"On your network: {url}/" for url in urls[1:])]
    if key:
        lines.append(
            f"Make the first instructor's account (works once): {urls[0]}{reverse('setup', args=[key])}"
        )
    if settings.REDIS_URL:
        lines.append("Marking and printing are queued in Redis: run `blockworks worker` too.")
    return "\n".join([*lines, f"Data is kept in {readiness.database_location()}", "Press Ctrl+C to stop."])
