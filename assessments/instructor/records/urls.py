from django.urls import path

from assessments.instructor.records import views

INSIGHT, RECORDS = "classes/<int:class_id>/insight/", "classes/<int:class_id>/records/"

urlpatterns = [
    path(INSIGHT, views.insight, name="class-insight"),
    path(INSIGHT + "<int:trainee_id>/", views.trainee_insight, name="trainee-insight"),
    path(RECORDS, views.records, name="class-records"),
    path(RECORDS + "results.csv", views.export, {"extension": "csv"}, name="results-csv"),
    path(RECORDS + "results.xlsx", views.export, {"extension": "xlsx"}, name="results-xlsx"),
    path(RECORDS + "<int:trainee_id>/record.pdf", views.trainee_record, name="trainee-record"),
    path(RECORDS + "registers/", views.print_registers, name="registers-print"),
    path(RECORDS + "registers/progress/", views.progress, name="registers-progress"),
    path(RECORDS + "registers/<int:batch_id>.pdf", views.registers, name="registers-pdf"),
    path("my-record.pdf", views.my_record, name="my-record"),
]
