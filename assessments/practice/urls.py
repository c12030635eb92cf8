from django.urls import include, path

from assessments.practice.views import course, debrief, join, lists, my_work, retry, run, start

retry_patterns = [
    path("runs/<uuid:run_id>/<str:seat>/retry/", retry.start, name="retry"),
    path("runs/<uuid:run_id>/<str:seat>/carry-on/", retry.carry_on, name="carry-on"),
    path("runs/<uuid:run_id>/<str:seat>/relax/", retry.relax, name="relax-timing"),
]

urlpatterns = [
    path("bell-timing/", start.timing, name="bell-timing"),
    path("", start.home, name="home"),
    path("start/", start.start, name="start"),
    path("course/", course.page, name="course"),
    path("course/<slug:instrument>/", course.page, name="course"),
    path("drills/<path:drill_id>/", start.drill_page, name="drill"),
    path("procedures/", course.procedure_list, name="procedures"),
    path("procedures/authorities/<slug:book>/", course.authority_list, name="authorities"),
    path("procedures/<path:name>/", course.procedure, name="procedure"),
    path("coverage/", course.coverage_page, name="coverage"),
    path("", include("assessments.practice.lessons.urls")),
    path("join/", join.by_code, name="join-by-code"),
    path("join/<str:code>/", join.join, name="join"),
    path("work/", my_work.page, name="my-work"),
    path("history/", lists.history, name="history"),
    path("results/", lists.results, name="results"),
    path("runs/<uuid:run_id>/", run.page, name="run"),
    path("runs/<uuid:run_id>/both/", run.both, name="both"),
    path("runs/<uuid:run_id>/again/", start.again, name="again"),
    path("runs/<uuid:run_id>/transcript/", debrief.download_transcript, name="transcript"),
    path("runs/<uuid:run_id>/<str:seat>/debrief/", debrief.page, name="debrief"),
    path("", include(retry_patterns)),
]
