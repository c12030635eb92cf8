from django.apps import AppConfig


class ClassroomConfig(AppConfig):
    name = "assessments.instructor.classroom"
    default_auto_field = "django.db.models.BigAutoField"
