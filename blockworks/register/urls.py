from django.urls import path

from blockworks.register import views

urlpatterns = [
    path("<uuid:run_id>/<slug:seat>/register/", views.page, name="register-page"),
    path("<uuid:run_id>/<slug:seat>/register.pdf", views.as_pdf, name="register-pdf"),
]
