from django.urls import path

from assessments.instructor.review.views import classes, findings, replay

MARKS = "marks/<uuid:run_id>/<str:seat>/"
REVIEW = "classes/<int:class_id>/review/"

urlpatterns = [
    path("replay/<uuid:run_id>/", replay.page, name="replay"),
    path("replay/<uuid:run_id>/recording.json", replay.recording, name="replay-recording"),
    path("replay/<uuid:run_id>/<str:seat>/", replay.desk, name="replay-desk"),
    path(f"{MARKS}finding/", findings.act, name="review-finding"),
    path(f"{MARKS}add/", findings.add, name="review-add"),
    path(f"{MARKS}before/<int:number>/", findings.earlier, name="review-earlier"),
    path(REVIEW, classes.queries, name="class-review"),
    path(f"{REVIEW}rubric/", classes.rubric, name="class-rubric"),
    path(f"{REVIEW}rescore/", classes.rescore, name="class-rescore"),
    path(f"{REVIEW}rescore/<int:rescoring_id>/", classes.preview, name="class-rescoring"),
]
