from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser

from blockworks.ops import readiness
from blockworks.site.celery import app


class Command(BaseCommand):
    help = "Mark runs, rescore classes and print registers from the queue in Redis."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--concurrency", type=readiness.process_count, default=2, help="tasks at once; default 2"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        if not settings.REDIS_URL:
            raise CommandError("A worker needs REDIS_URL. Without it, `serve` does this work itself.")
        readiness.require_services()
        app.worker_main(
            [
                "worker",
                f"--concurrency={options['concurrency']}",
                "--loglevel=INFO",
                "--without-gossip",
                "--without-mingle",
                "--without-heartbeat",
            ]
        )
