from django.apps import AppConfig


class ReviewConfig(AppConfig):
    name = "assessments.review"
    default_auto_field = "django.db.models.BigAutoField"
