from django.urls import path

from assessments.practice.live_robots import views

urlpatterns = [path("<uuid:run_id>/<slug:seat>/robot/", views.seat_robot, name="seat-robot")]
