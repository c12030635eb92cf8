from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError


class Command(BaseCommand):
    help = "Add the product's new strings to each translation, and compile it. For developers, in a checkout."

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            from devtools import strings
        except ModuleNotFoundError as error:
            raise CommandError(
                f"This needs {error.name}. Run it in a checkout, with requirements-dev.txt installed."
            ) from error

        faults = []
        for language, _name in settings.LANGUAGES[1:]:
            catalogue, path = strings.updated(language), strings.source(language)
            po, mo = strings.written(catalogue)
            path.write_bytes(po)
            path.with_suffix(".mo").write_bytes(mo)
            faults += [f"{language}: {fault}" for fault in strings.faults(catalogue)]
            self.stdout.write(f"{language}: {len(catalogue)} strings")
        if faults:
            raise CommandError("\n".join(faults))
