from django.contrib.auth.views import LogoutView
from django.urls import path

from trainees import first_password, language, people, views

urlpatterns = [
    path("sign-in/", views.SignIn.as_view(), name="sign-in"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("sign-up/", views.sign_up, name="sign-up"),
    path("password/", views.ChangePassword.as_view(), name="change-password"),
    path("password/first/", first_password.choose, name="first-password"),
    path("language/", language.choose, name="language"),
    path("people/", people.everyone, name="people"),
    path("people/<int:user_id>/", people.person, name="person"),
    path("people/<int:user_id>/reset/", people.reset, name="person-reset"),
    path("setup/<slug:key>/", views.setup, name="setup"),
]
