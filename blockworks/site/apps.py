from importlib import import_module

from django.apps import AppConfig


class SiteConfig(AppConfig):
    name = "blockworks.site"
    label = "blockworks_site"

    def ready(self) -> None:
        # Shared tasks bind to whichever Celery app exists when they are first called.
        import_module("blockworks.site.celery")
