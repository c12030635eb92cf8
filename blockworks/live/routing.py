from django.urls import path, re_path

from blockworks.live.consumer import DeskConsumer, reject_socket

websocket_urlpatterns = [
    path("ws/runs/<uuid:run_id>/<str:seat>/", DeskConsumer.as_asgi()),
    re_path("", reject_socket),  # type: ignore[arg-type]
]
