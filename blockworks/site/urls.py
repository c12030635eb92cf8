from django.urls import include, path

urlpatterns = [
    path("", include("assessments.urls")),
    path("runs/", include("blockworks.register.urls")),
    path("runs/", include("blockworks.live.urls")),
    path("runs/", include("assessments.company.urls")),
    path("accounts/", include("trainees.urls")),
]
