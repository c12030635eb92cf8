from django.urls import re_path

from blockworks.desk import views

urlpatterns = [
    re_path(
        r"^(?P<run_id>[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})/(?P<seat>[A-Z])/$",
        views.page,
        name="desk",
    )
]
