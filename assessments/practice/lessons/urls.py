from django.urls import path

from assessments.practice.lessons import suspending, views

urlpatterns = [
    path("tour/<slug:instrument>/", views.tour, name="tour"),
    path("bells/<slug:book>/", views.bell_trainer, name="bell-trainer"),
    path("suspend-or-carry-on/<slug:instrument>/", suspending.page, name="suspend-round"),
]
