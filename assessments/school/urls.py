from django.urls import path

from assessments.school import views

urlpatterns = [
    path("tour/<slug:instrument>/", views.tour, name="tour"),
    path("bells/<slug:book>/", views.bell_trainer, name="bell-trainer"),
]
