from django.urls import path

from assessments.instructor.custom_drills import views

urlpatterns = [
    path("own-drills/", views.index, name="own-drills"),
    path("own-drills/new/", views.edit, name="own-drill-new"),
    path("own-drills/import/", views.import_file, name="own-drill-import"),
    path("own-drills/<int:drill_id>/", views.edit, name="own-drill-edit"),
    path("own-drills/<int:drill_id>/try/", views.try_out, name="own-drill-try"),
    path("own-drills/<int:drill_id>/export/", views.export, name="own-drill-export"),
    path("own-drills/<int:drill_id>/delete/", views.delete, name="own-drill-delete"),
]
