from django.http import Http404, HttpRequest, HttpResponse


def tour(request: HttpRequest, instrument: str) -> HttpResponse:
    raise Http404


def bell_trainer(request: HttpRequest, book: str) -> HttpResponse:
    raise Http404
