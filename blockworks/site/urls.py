from django.urls import include, path

urlpatterns = [
    path("", include("assessments.practice.urls")),
    path("runs/", include("blockworks.register.urls")),
    path("runs/", include("blockworks.desk.urls")),
    path("runs/", include("assessments.practice.live_robots.urls")),
    path("", include("assessments.instructor.classroom.urls")),
    path("", include("assessments.instructor.exams.urls")),
    path("", include("assessments.instructor.review.urls")),
    path("", include("assessments.instructor.records.urls")),
    path("", include("assessments.instructor.custom_drills.urls")),
    path("accounts/", include("trainees.urls")),
    path("", include("trainees.classes.urls")),
]
