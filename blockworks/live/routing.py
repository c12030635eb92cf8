from django.urls import path, re_path

from blockworks.live.consumer import DeskConsumer, nobody_home

websocket_urlpatterns = [
    path("ws/runs/<uuid:run_id>/<str:seat>/", DeskConsumer.as_asgi()),
    re_path("", nobody_home),  # type: ignore[arg-type]
]
