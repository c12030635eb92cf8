from django.apps import AppConfig


class ExamsConfig(AppConfig):
    name = "assessments.instructor.exams"
    default_auto_field = "django.db.models.BigAutoField"

    def ready(self) -> None:
        from assessments.instructor.custom_drills.signals import deleting
        from assessments.instructor.exams.receivers import keep_needed_drill

        deleting.connect(keep_needed_drill)
