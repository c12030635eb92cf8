from django.urls import path

from assessments.instructor.exams.views import candidate, editing, mark_sheet

EXAM = "classes/<int:class_id>/exams/<int:exam_id>/"
PAPER = EXAM + "drills/<int:paper_id>/"

urlpatterns = [
    path("classes/<int:class_id>/exams/", editing.exams, name="class-exams"),
    path(EXAM, mark_sheet.sheet, name="exam"),
    path(EXAM + "edit/", editing.edit, name="exam-edit"),
    path(EXAM + "delete/", editing.delete, name="exam-delete"),
    path(EXAM + "decide/", mark_sheet.decide, name="exam-decide"),
    path(EXAM + "drills/", editing.papers, name="exam-drills"),
    path(PAPER + "remove/", editing.remove_paper, name="exam-remove-drill"),
    path(PAPER + "grant/", mark_sheet.grant, name="exam-grant"),
    path(PAPER + "pairs/", mark_sheet.pairs, name="exam-pairs"),
    path("exams/sit/<int:paper_id>/", candidate.sit, name="exam-sit"),
]
