from django.apps import AppConfig


class OwnConfig(AppConfig):
    name = "assessments.own"
    default_auto_field = "django.db.models.BigAutoField"
