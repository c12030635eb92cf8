from django.urls import path

from assessments.instructor.exams import candidate, conducting, setting

EXAM = "classes/<int:class_id>/exams/<int:exam_id>/"
PAPER = EXAM + "drills/<int:paper_id>/"

urlpatterns = [
    path("classes/<int:class_id>/exams/", setting.exams, name="class-exams"),
    path(EXAM, conducting.sheet, name="exam"),
    path(EXAM + "edit/", setting.edit, name="exam-edit"),
    path(EXAM + "delete/", setting.delete, name="exam-delete"),
    path(EXAM + "decide/", conducting.decide, name="exam-decide"),
    path(EXAM + "drills/", setting.papers, name="exam-drills"),
    path(PAPER + "remove/", setting.remove_paper, name="exam-remove-drill"),
    path(PAPER + "grant/", conducting.grant, name="exam-grant"),
    path(PAPER + "pairs/", conducting.pairs, name="exam-pairs"),
    path("exams/sit/<int:paper_id>/", candidate.sit, name="exam-sit"),
]
