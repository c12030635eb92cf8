from typing import Any

from django.core.management.base import BaseCommand, CommandError


class Command(BaseCommand):
    help = "Write the JSON Schema of each kind of data file to schemas/. For developers, in a checkout."

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            from devtools import schemas
        except ModuleNotFoundError as error:
            raise CommandError(f"This needs {error.name}. Run it in a checkout.") from error

        schemas.write()
        self.stdout.write(f"The schemas are in {schemas.FOLDER}")
