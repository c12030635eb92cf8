from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from assessments.content.drills.catalogue import BadDrill, build
from assessments.robot.demonstrate import Demonstration


class Command(BaseCommand):
    help = "Print a drill's model run, as the robots work it."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("drill")
        parser.add_argument("--seed", type=int)
        parser.add_argument("--option", action="append", default=[], metavar="NAME=VALUE")

    def handle(self, *args: Any, **options: Any) -> None:
        chosen = dict(option.partition("=")[::2] for option in options["option"])
        try:
            snapshot = build(options["drill"].lower(), options["seed"], chosen)
        except BadDrill as error:
            raise CommandError(error, returncode=2) from error
        self.stdout.write(Demonstration(snapshot).run().text, ending="")
