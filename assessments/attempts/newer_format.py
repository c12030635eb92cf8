"""The page for a run or a result that a later release stored."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from assessments.content.upgrades import NewerFormat


class NewerFormatMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, NewerFormat):
            return render(request, "attempts/newer_format.html", status=409)
        return None
