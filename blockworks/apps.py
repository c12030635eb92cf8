from django.apps import AppConfig


class BlockworksConfig(AppConfig):
    name = "blockworks"
