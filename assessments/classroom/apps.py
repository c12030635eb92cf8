from django.apps import AppConfig


class ClassroomConfig(AppConfig):
    name = "assessments.classroom"
    default_auto_field = "django.db.models.BigAutoField"
