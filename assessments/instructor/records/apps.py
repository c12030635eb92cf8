from django.apps import AppConfig


class RecordsConfig(AppConfig):
    name = "assessments.instructor.records"
    default_auto_field = "django.db.models.BigAutoField"
