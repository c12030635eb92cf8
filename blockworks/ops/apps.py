from django.apps import AppConfig


class OpsConfig(AppConfig):
    name = "blockworks.ops"
    label = "blockworks_ops"
