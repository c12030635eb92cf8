from django.urls import include, path

urlpatterns = [
    path("", include("assessments.urls")),
    path("runs/", include("blockworks.register.urls")),
    path("runs/", include("blockworks.live.urls")),
    path("runs/", include("assessments.company.urls")),
    path("", include("assessments.classroom.urls")),
    path("", include("assessments.exams.urls")),
    path("", include("assessments.review.urls")),
    path("", include("assessments.records.urls")),
    path("", include("assessments.own.urls")),
    path("accounts/", include("trainees.urls")),
    path("", include("trainees.classes.urls")),
]
