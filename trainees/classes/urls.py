from django.urls import include, path

from trainees.classes import importing, members, views

of_a_roster = [
    path("", members.roster, name="class-roster"),
    path("import/", importing.preview, name="roster-import"),
    path("import/confirm/", importing.confirm, name="roster-confirm"),
    path("slips/", members.print_slips, name="class-slips"),
    path("details/", views.details, name="class-details"),
    path("instructors/<int:user_id>/remove/", views.remove_instructor, name="class-remove-instructor"),
    path("<int:user_id>/", members.trainee, name="roster-trainee"),
    path("<int:user_id>/reset/", members.reset, name="roster-reset"),
    path("<int:user_id>/remove/", members.remove, name="roster-remove"),
]

urlpatterns = [
    path("classes/", views.classes, name="classes"),
    path("classes/<int:class_id>/roster/", include(of_a_roster)),
]
