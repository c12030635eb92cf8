from django.apps import AppConfig


class ReviewConfig(AppConfig):
    name = "assessments.instructor.review"
    default_auto_field = "django.db.models.BigAutoField"
