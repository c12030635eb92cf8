from importlib.util import find_spec

from django.urls import include, path


def _there(name: str) -> bool:
    try:
        return find_spec(name) is not None
    except ModuleNotFoundError:
        return False


urlpatterns = [
    path(prefix, include(name))
    for prefix, name in [
        ("", "assessments.urls"),
        ("runs/", "blockworks.register.urls"),
        ("runs/", "blockworks.live.urls"),
        ("accounts/", "trainees.urls"),
    ]
    if _there(name)
]
