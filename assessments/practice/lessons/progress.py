"""Which tours and bell rounds a visitor has finished. Kept in the session, so guests have it."""

from django.http import HttpRequest

KEY = "school.completed"


def completed(request: HttpRequest) -> set[str]:
    """Names such as "tour:neale-ball" and "bells:india"."""
    return set(request.session.get(KEY, ()))


def complete(request: HttpRequest, lesson: str) -> None:
    request.session[KEY] = sorted(completed(request) | {lesson})
