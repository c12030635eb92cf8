from django.urls import path

from assessments.instructor.classroom import views

urlpatterns = [
    path("classes/<int:class_id>/live/", views.class_wall, name="class-wall"),
    path("classes/<int:class_id>/live/assign/", views.assign, name="class-assign"),
    path("classes/<int:class_id>/live/order/", views.class_order, name="class-order"),
    path("classes/<int:class_id>/live/rounds/<int:assignment_id>/swap/", views.swap, name="class-swap"),
    path("pairs/<uuid:run_id>/", views.pair, name="pair"),
    path("pairs/<uuid:run_id>/order/", views.pair_order, name="pair-order"),
]
