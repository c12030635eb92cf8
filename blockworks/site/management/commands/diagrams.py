from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from blockworks.instruments import diagrams

PAGE = Path(__file__).resolve().parents[4] / "docs" / "instruments.md"


class Command(BaseCommand):
    help = "Draw each instrument's states into docs/instruments.md. For developers, in a checkout."

    def handle(self, *args: Any, **options: Any) -> None:
        if not PAGE.parent.is_dir():
            raise CommandError(f"There is no folder {PAGE.parent}. Run this in a checkout.")
        PAGE.write_text(diagrams.page(), encoding="utf-8")
        self.stdout.write(f"Wrote {PAGE}")
