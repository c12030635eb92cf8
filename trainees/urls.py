from django.contrib.auth.views import LogoutView
from django.urls import path

from trainees import views

urlpatterns = [
    path("sign-in/", views.SignIn.as_view(), name="sign-in"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("sign-up/", views.sign_up, name="sign-up"),
    path("password/", views.ChangePassword.as_view(), name="change-password"),
    path("setup/<slug:key>/", views.setup, name="setup"),
]
