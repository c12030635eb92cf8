from django.apps import AppConfig


class CustomDrillsConfig(AppConfig):
    name = "assessments.instructor.custom_drills"
    # Its tables and migrations are stored under this label.
    label = "own"
    default_auto_field = "django.db.models.BigAutoField"
