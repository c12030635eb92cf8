"""The page of one seat. It draws the cabin once; the socket brings everything that moves."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


def page(request: HttpRequest, run_id: str, seat: str) -> HttpResponse:
    return render(request, "desk/desk.html")
