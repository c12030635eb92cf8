"""The `blockworks` command, which is also manage.py."""

import gc
import os
import sys

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line

from blockworks.site import paths

# These read and write nothing in the data folder, so none is made for them.
WITHOUT_DATA = {"assess", "drills", "check", "schemas", "help", "version", "--help", "-h", "--version"}


def _needs_data(arguments: list[str]) -> bool:
    if arguments[:1] == ["import_roster"]:
        return "--dry-run" not in arguments
    return bool(arguments) and arguments[0] not in WITHOUT_DATA


def main() -> None:
    # What is imported lives as long as the process, so searching it for garbage only slows the start and the exit.
    gc.disable()
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "blockworks.site.settings")
    if _needs_data(sys.argv[1:]):
        try:
            paths.prepare_data_folder()
        except OSError as error:
            sys.exit(
                f"Cannot keep data in {paths.data_folder()}: {error.strerror}. "
                "Set BLOCKWORKS_DATA to a folder that you can write to."
            )
    try:
        settings.INSTALLED_APPS  # noqa: B018 (reading one setting loads them all)
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    django.setup()
    gc.freeze()
    gc.enable()
    execute_from_command_line(["blockworks", *sys.argv[1:]])
